import { Fragment, useState, type ReactNode } from 'react';
import { goalOf, isBlank, type Design } from '../../core/design/design';
import { exampleKeys } from '../../core/design/edit';
import type { Solved } from '../../core/design/evaluate';
import { resolve, type Field } from '../../core/design/fields';
import type { CalculatorForm } from '../../core/worksheet/calculator';
import type { Problem } from '../../core/worksheet/findings';
import { pathLabel } from '../../text/labels';
import { useApply } from '../editing';
import { useWriter } from '../useWriter';
import type { FormGroup, FormLayout } from '../view';
import { EntriesForm, type Part } from './EntriesForm';
import { EntryField } from './EntryField';
import type { Mark } from './Labelled';

/** A field that the user has been sent to. A new object asks again. */
export interface Sought {
  path: string;
}

const keyIn = (path: string): string => path.replace(/\..*/s, '');

interface FoldedProps {
  title: string;
  given: number;
  faulty: boolean;
  sought?: Sought;
  children: ReactNode;
}

/** Opens by itself when it comes to hold a value or a problem, so that nothing that counts is out of sight. */
function Folded({ title, given, faulty, sought, children }: FoldedProps): ReactNode {
  const { t } = useWriter();
  const filled = given > 0;
  const [open, setOpen] = useState(filled || faulty || !!sought);
  const [seen, setSeen] = useState({ filled, faulty, sought });
  if (seen.filled !== filled || seen.faulty !== faulty || seen.sought !== sought) {
    setSeen({ filled, faulty, sought });
    if (filled || faulty || sought) setOpen(true);
  }
  return (
    <details className="form-group" open={open}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setOpen(!open);
        }}
      >
        {title} {filled && <span className="badge">{t('form.given', { number: given })}</span>}
      </summary>
      {open && <div className="fields">{children}</div>}
    </details>
  );
}

interface Props {
  calculator: CalculatorForm;
  layout: FormLayout;
  design: Design;
  problems: Problem[];
  /** Says what the empty fields stand for. */
  solved?: Solved;
  sought?: Sought;
}

export function Form({ calculator, layout, design, problems, solved, sought }: Props): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const apply = useApply();
  const assumed = { ...solved?.results, ...solved?.report.assumed };
  const examples = exampleKeys(design);
  const vary = goalOf(design)?.vary;

  function change(part: Part, key: string, entry: unknown): void {
    const rivals = part === 'inputs' && !isBlank(entry) ? (layout.clears?.[key] ?? []) : [];
    apply({ [part]: { ...Object.fromEntries(rivals.map((rival) => [rival, null])), [key]: entry } });
  }

  function control(key: string, part: Part): ReactNode {
    const field = resolve(calculator[part][key] as Field, design.inputs);
    const given = !isBlank(design[part]?.[key]);
    const mark: Mark | undefined = examples.includes(key)
      ? 'example'
      : part === 'overrides' && !layout.Body
        ? 'yours'
        : undefined;
    return (
      <Fragment key={key}>
        {part === 'inputs' && typeof vary === 'string' && keyIn(vary) === key && (
          <p className="badge found-mark" data-found={vary}>
            {pathLabel(vary, writer)}: {t(problems.length > 0 ? 'marks.sought' : 'marks.found')}
          </p>
        )}
        <EntryField
          name={key}
          {...{ part, field }}
          assumed={field.optional && !given ? assumed[key] : undefined}
          mark={given ? mark : undefined}
          guide={layout.guide?.[key]}
          Custom={layout.controls?.[key]}
        />
      </Fragment>
    );
  }

  function group({ title, fields, folded }: FormGroup, part: Part): ReactNode {
    const isGiven = (key: string): boolean => !isBlank(design[part]?.[key]);
    // An override that shares its key with an input adds nothing to the form, unless a file used it.
    const isTwin = (key: string): boolean => part === 'overrides' && key in calculator.inputs;
    const isFaulty = (key: string): boolean => problems.some(({ field }) => keyIn(field) === key);
    const isSought = (key: string): boolean => !!sought && keyIn(sought.path) === key;
    const isWanted = (key: string): boolean =>
      isFaulty(key) || isSought(key) || layout.relevant?.(key, design.inputs) !== false;

    const shown = fields.filter((key) => isGiven(key) || (!isTwin(key) && isWanted(key)));
    if (shown.length === 0) return null;
    const controls = shown.map((key) => control(key, part));
    return folded ? (
      <Folded
        key={title}
        title={t(title)}
        given={shown.filter(isGiven).length}
        faulty={shown.some(isFaulty)}
        sought={shown.some(isSought) ? sought : undefined}
      >
        {controls}
      </Folded>
    ) : (
      <fieldset key={title} className="form-group">
        <legend>{t(title)}</legend>
        <div className="fields">{controls}</div>
      </fieldset>
    );
  }

  return (
    <form
      className="form"
      aria-label={t('page.inputs')}
      noValidate
      onSubmit={(event) => event.preventDefault()}
    >
      <EntriesForm schemas={calculator} entries={design} problems={problems} onChange={change}>
        {layout.Body ? (
          <layout.Body groups={layout.groups} {...{ design, solved, sought, control }} />
        ) : (
          <>
            {layout.groups.map((each) => group(each, 'inputs'))}
            {group(
              { title: 'form.overrides', fields: Object.keys(calculator.overrides), folded: true },
              'overrides',
            )}
          </>
        )}
      </EntriesForm>
    </form>
  );
}
