import { useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { foundIn } from '../../core/calculators/belt-tension/quantities';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import { isBlank } from '../../core/design/design';
import { fieldLabel } from '../../text/labels';
import { useApply } from '../../ui/editing';
import type { Part } from '../../ui/form/EntriesForm';
import { Icon } from '../../ui/Icon';
import { KeySymbol } from '../../ui/KeySymbol';
import { SeekContext } from '../../ui/report/FieldLink';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { FormBodyProps } from '../../ui/view';
import { Gaps } from './Gaps';
import './givens.css';

/** The stated wrap is an override in a file, and a given like any other here. */
const partOf = (key: string): Part => (key === 'smallWrap' ? 'overrides' : 'inputs');
const withWrap = (key: string): string[] => (key === 'friction' ? [key, 'smallWrap'] : [key]);

/** A field for each given of the problem, a way to add more, and what follows from them. */
export function Givens({ groups, design, sought, solved, control }: FormBodyProps): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  const apply = useApply();
  const seek = useContext(SeekContext);
  const box = useRef<HTMLFieldSetElement>(null);
  const adder = useRef<HTMLElement>(null);
  const [choosing, setChoosing] = useState(false);
  // Fields that the user has added or been in, which stay while they are empty.
  const [kept, setKept] = useState<string[]>([]);
  const keep = (key: string): void => setKept((keys) => (keys.includes(key) ? keys : [...keys, key]));
  const [seen, setSeen] = useState(sought);
  if (seen !== sought) {
    setSeen(sought);
    if (sought) keep(sought.path);
    setChoosing(false);
  }
  // An example or a blank start replaces the problem, and its empty fields with it.
  useEffect(() => {
    if (!box.current?.contains(document.activeElement)) setKept((keys) => (keys.length > 0 ? [] : keys));
  }, [design.inputs]);

  const isGiven = (key: string): boolean => !isBlank(design[partOf(key)]?.[key]);
  const isShown = (key: string): boolean =>
    isGiven(key) || kept.includes(key) || (key === 'layout' && isGiven('centreDistance'));
  const offered = groups.map(({ title, fields }) => ({ title, keys: fields.flatMap(withWrap) }));
  const shown = offered.flatMap(({ keys }) => keys).filter(isShown);
  const open = choosing || shown.length === 0;
  const solution = solved?.solution as Solution | undefined;

  function remove(key: string): void {
    adder.current?.focus({ preventScroll: true });
    setKept(kept.filter((other) => other !== key));
    if (isGiven(key)) apply({ [partOf(key)]: { [key]: null } });
  }

  return (
    <>
      <fieldset ref={box} className="form-group">
        <legend>{t('givens.title')}</legend>
        <div className="fields">
          {shown.map((key) => (
            <div key={key} className="given" onFocus={() => keep(key)}>
              {control(key, partOf(key))}
              {key !== 'layout' && (
                <button
                  type="button"
                  className="quiet"
                  data-remove={key}
                  aria-label={t('form.removeRow', { row: fieldLabel(key, writer) })}
                  onClick={() => remove(key)}
                >
                  <Icon name="remove" />
                </button>
              )}
            </div>
          ))}
        </div>
        <details className="add-given" open={open}>
          <summary
            ref={adder}
            data-action="add-given"
            onClick={(event) => {
              event.preventDefault();
              setChoosing(!open);
            }}
          >
            {t('givens.add')}
          </summary>
          {open &&
            offered.map(({ title, keys }) => {
              const left = keys.filter((key) => !isShown(key));
              return (
                left.length > 0 && (
                  <div key={title} className="chips" role="group" aria-label={t(title)}>
                    <p className="help">{t(title)}</p>
                    {left.map((key) => (
                      <button key={key} type="button" data-add={key} onClick={() => seek?.(key)}>
                        {fieldLabel(key, writer)} <KeySymbol kind="field" name={key} />
                      </button>
                    ))}
                  </div>
                )
              );
            })}
        </details>
      </fieldset>
      {solution && shown.some(isGiven) && (
        <div className="follows" data-follows>
          <h2>{t('givens.follows')}</h2>
          <dl>
            {foundIn(solution).map(([name, value]) => (
              <div key={name.key}>
                <dt>
                  {show(name)} <KeySymbol kind="result" name={name.key.replace('results.', '')} />
                </dt>
                <dd>
                  <Shown value={value} />
                </dd>
              </div>
            ))}
          </dl>
          <Gaps gaps={solution.gaps} />
        </div>
      )}
    </>
  );
}
