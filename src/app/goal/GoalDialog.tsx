import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { goalOf, isBlank, type Design } from '../../core/design/design';
import { evaluate } from '../../core/design/evaluate';
import { inputsAffecting } from '../../core/design/goal/candidates';
import { resultOf, targetField } from '../../core/design/goal/variable';
import { readNumeric } from '../../core/design/readEntry';
import { say } from '../../core/worksheet/message';
import { pathLabel } from '../../text/labels';
import { PLAIN_DIGITS } from '../../text/writer';
import { controlAttributes, controlId } from '../../ui/form/control';
import { Labelled } from '../../ui/form/Labelled';
import { NumberControl } from '../../ui/form/NumberControl';
import { useWriter } from '../../ui/useWriter';
import type { View } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import { changeDraft } from '../calculator/changeDraft';
import { Dialog } from '../designs/Dialog';
import { goalLabel } from './goalLabel';
import { useWork } from './useWork';

interface Props {
  view: View;
  design: Design;
  result: string;
  onClose(): void;
}

function Question({ view: { calculator, form }, design, result, onClose }: Props): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  // The question is about the design as it was when it was asked.
  const [asked] = useState(design);
  const [present] = useState(() => resultOf(evaluate(calculator, { ...asked, goal: undefined }), result));
  const earlier = goalOf(asked);
  const [value, setValue] = useState<unknown>(earlier?.result === result ? (earlier.value ?? null) : null);
  const [chosen, setChosen] = useState(earlier?.vary);
  const [submitted, setSubmitted] = useState(false);
  const paths = useWork(
    useCallback(() => inputsAffecting(calculator, asked, result), [calculator, asked, result]),
  );
  useEffect(() => document.getElementById(controlId('goalValue'))?.focus(), []);

  const title = t('goal.dialog.title', { result: goalLabel(result, writer) });
  if (present === undefined || paths?.length === 0) {
    return (
      <Dialog {...{ title, onClose }}>
        <p>{t(present === undefined ? 'goal.dialog.noResult' : 'goal.dialog.noInput')}</p>
      </Dialog>
    );
  }

  const order = form.groups.flatMap(({ fields }) => fields);
  const place = (path: string): number => order.indexOf(path.replace(/\..*/s, ''));
  const options = [...(paths ?? [])].sort((a, b) => place(a) - place(b));
  const vary = options.find((path) => path === chosen) ?? (options.length === 1 ? options[0] : undefined);
  const field = targetField(present);
  const read = isBlank(value) ? { refused: say('problems.missing') } : readNumeric(value, field);
  const errors: Record<string, string> = {
    ...(submitted && 'refused' in read && { goalValue: show(read.refused, PLAIN_DIGITS) }),
    ...(submitted && !vary && { goalInput: t('goal.dialog.chooseInput') }),
  };

  return (
    <Dialog {...{ title, onClose }}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if ('refused' in read || !vary) return setSubmitted(true);
          changeDraft({ ...design, goal: { vary, result, value } });
          onClose();
        }}
      >
        <Labelled name="goalValue" label={t('goal.dialog.value', { present })} error={errors.goalValue}>
          <NumberControl name="goalValue" onChange={setValue} {...{ field, value, errors }} />
        </Labelled>
        <Labelled name="goalInput" label={t('goal.dialog.input')} error={errors.goalInput}>
          <select
            {...controlAttributes({ name: 'goalInput', errors })}
            value={vary ?? ''}
            onChange={(event) => setChosen(event.target.value)}
          >
            {!vary && <option value="">{t(paths ? 'form.choose' : 'page.searching')}</option>}
            {options.map((path) => (
              <option key={path} value={path}>
                {pathLabel(path, writer)}
              </option>
            ))}
          </select>
        </Labelled>
        <p className="help">{t('goal.dialog.about')}</p>
        <div className="actions">
          <button type="submit" className="primary" data-action="find-goal">
            {t('goal.dialog.find')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** Asks what a result should be, and which input to vary for it. */
export default function GoalDialog(props: Props): ReactNode {
  return (
    <WithTexts name="designs">
      <WithTexts name="goal">
        <Question {...props} />
      </WithTexts>
    </WithTexts>
  );
}
