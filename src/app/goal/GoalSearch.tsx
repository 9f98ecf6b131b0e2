import { useCallback, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import type { Evaluation } from '../../core/design/evaluate';
import { sameDesign } from '../../core/design/fingerprint';
import { traceCurve, type Curve } from '../../core/design/goal/curve';
import { describeGoal } from '../../core/design/goal/describe';
import type { Work } from '../../core/design/goal/search';
import { seekGoal, type GoalOutcome } from '../../core/design/goal/seek';
import type { Calculator } from '../../core/worksheet/calculator';
import { amendDraft, useDrafts } from '../../store/drafts';
import { pathLabel } from '../../text/labels';
import { preload, useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import { loadGoalCard } from './parts';
import { useWork } from './useWork';

/** The evaluation of a design with a goal. It holds for that very design only. */
export interface GoalAnswer {
  design: Design;
  evaluation: Evaluation;
}

interface Props {
  calculator: Calculator;
  design: Design;
  onAnswer(answer: GoalAnswer): void;
}

type Outcome = GoalOutcome & { curve?: Curve };

function* searchAndTrace(calculator: Calculator, design: Design): Work<Outcome> {
  const outcome = yield* seekGoal(calculator, design);
  return {
    ...outcome,
    design: sameDesign(outcome.design, design) ? design : outcome.design,
    curve: outcome.search && (yield* traceCurve(outcome.search)),
  };
}

function Search({ calculator, design, onAnswer }: Props): null {
  const writer = useWriter();
  const [outcome, setOutcome] = useState<Outcome>();
  const due = useSettled(design) === design && outcome?.design !== design;
  const start = useCallback(() => searchAndTrace(calculator, design), [calculator, design]);
  const ended = useWork(due ? start : undefined);

  // The value found takes the start's place in the draft, so all that shows, saves or prints the draft has it.
  useLayoutEffect(() => {
    if (!ended || useDrafts.getState()[design.calculator] !== design) return;
    if (ended.design !== design) amendDraft(design.calculator, { design: ended.design });
    setOutcome(ended);
  }, [ended, design]);

  useLayoutEffect(() => {
    if (!outcome) return;
    const evaluation = describeGoal(outcome, (path) => pathLabel(path, writer));
    const goal = evaluation.goal && { ...evaluation.goal, curve: outcome.curve };
    onAnswer({ design: outcome.design, evaluation: { ...evaluation, goal } });
  }, [outcome, writer, onAnswer]);

  // Paper cannot wait for a download.
  useEffect(() => void preload(loadGoalCard), []);
  return null;
}

/** Searches for the draft's goal whenever typing pauses. It draws nothing. */
export default function GoalSearch(props: Props): ReactNode {
  return (
    <WithTexts name="goal">
      <Search {...props} />
    </WithTexts>
  );
}
