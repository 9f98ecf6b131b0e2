import { isBlank, type Design, type Entries } from '../../../../design/design';
import { evaluate } from '../../../../design/evaluate';
import { q, written } from '../../../../quantity/quantity';
import { isProblem } from '../../../../worksheet/findings';
import { say, type Message, type TextKey } from '../../../../worksheet/message';
import type { Overrides } from '../inputs';
import type { VBeltSolution } from '../solve';
import { edited, inThreeDigits, type Catalogue, type Edit } from './catalogue';
import { keptParts, overridesKept } from './changes';
import { curesOf, type Code, type Cure } from './cures';
import { idOf } from './rows';

export interface Fix {
  /** The change, with its new values. */
  message: Message;
  /** What else comes of it: checks that then fail, and overrides that go. */
  cautions: Message[];
  edit: Edit;
}

/** By the code of the failed check. A check that no standard part cures has none. */
export type Fixes = Partial<Record<Code, Fix>>;

function wordsFor({ drive: present }: VBeltSolution, { drive }: Cure, wanted: number | undefined): Message {
  const kept = keptParts(present, drive);
  const regrooved = drive.section.profile !== present.section.profile;
  const size = (si: number): { value: ReturnType<typeof q> } => ({ value: q(si, 'length') });
  const changes = [
    !kept.belt && say('answer.belts', { number: drive.beltCount, belt: drive.belt.name }),
    kept.belt && drive.beltCount !== present.beltCount && say('fixes.belts', { count: drive.beltCount }),
    (!kept.small || regrooved) && say('fixes.small', size(drive.small.datum)),
    (!kept.large || regrooved) && say('fixes.large', size(drive.large.datum)),
    wanted
      ? say('fixes.wanted', size(wanted))
      : !(kept.belt && kept.small && kept.large) &&
        say('answer.centres', { distance: q(drive.loop.centreDistance, 'length', 'tape') }),
  ];
  return say('fixes.change', { changes: changes.filter((change) => !!change) });
}

/** The cure as an edit that has been through `solve`. It fixes only the parts that change, if that is enough. */
function fixFor(
  catalogue: Catalogue,
  design: Design,
  solution: VBeltSolution,
  code: Code,
  cure: Cure,
): Fix | undefined {
  const { calculator, entriesOf, unit } = catalogue;
  const { drive, movesWanted } = cure;
  const kept = overridesKept(solution.overrides, keptParts(solution.drive, drive));
  const dropped = (Object.keys(solution.overrides) as (keyof Overrides)[]).filter(
    (key) => solution.overrides[key] !== undefined && kept[key] === undefined,
  );
  const overrides = Object.fromEntries(dropped.map((key) => [key, null]));
  const wanted = movesWanted ? inThreeDigits(drive.loop.centreDistance, unit) : undefined;

  const present = entriesOf(solution.drive);
  const whole: Entries = { ...entriesOf(drive), ...(wanted && { centreDistance: written(wanted, unit) }) };
  const changed = Object.entries(whole).filter(([key, entry]) => entry !== present[key]);
  const given = changed.filter(([key]) => !isBlank(design.inputs[key]));
  const unpinnedCount = isBlank(design.inputs.beltCount) ? { beltCount: null } : {};
  const edit = [Object.fromEntries(given), Object.fromEntries(changed), whole]
    .map((inputs): Edit => ({ inputs: { ...inputs, ...unpinnedCount }, overrides }))
    .find((each) => {
      const after = evaluate(calculator, edited(design, each));
      if (!after.ok || idOf(after.solution.drive) !== idOf(drive)) return false;
      return after.report.checks.every((check) => check.ok || check.code !== code);
    });
  if (!edit) return undefined;

  const values = dropped.filter((key) => key !== 'length').map((key) => say(`results.${key}` as TextKey));
  const checks = cure.breaks.map((broken) => say(`checks.${broken}`));
  return {
    message: wordsFor(solution, cure, wanted),
    cautions: [
      ...(checks.length > 0 ? [say('fixes.breaks', { checks })] : []),
      ...(values.length > 0 ? [say('fixes.drops', { values })] : []),
    ],
    edit,
  };
}

/** For each failed check of a design, the nearest change of belts, pulleys or centres that cures it. */
export function fixesOf(catalogue: Catalogue, design: Design): Fixes {
  const evaluation = evaluate(catalogue.calculator, design);
  if (!evaluation.ok) return {};
  const { solution } = evaluation;
  const method = catalogue.method(solution.job.inputs);
  if (isProblem(method)) return {};
  const cures = [...curesOf(catalogue, method, solution)];
  return Object.fromEntries(
    cures.map(([code, cure]) => [code, fixFor(catalogue, design, solution, code, cure)]),
  );
}
