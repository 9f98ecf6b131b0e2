import { useState, type ReactNode } from 'react';
import type { Field } from '../../core/design/fields';
import { readNumeric } from '../../core/design/readEntry';
import { unitSymbol, type Notation } from '../../core/quantity/notation';
import { q, siOf, unitFor } from '../../core/quantity/quantity';
import { convert, fromSi, kindOf, toSi, unitsOf, type Unit } from '../../core/quantity/units';
import { isAmount } from '../../core/worksheet/message';
import { pathLabel } from '../../text/labels';
import { sameData } from '../sameData';
import { useWriter } from '../useWriter';
import { controlAttributes, type ControlProps } from './control';
import { entryFor, spell, type NumericField } from './entryText';

/** The text being typed. It holds while the design still has the entry that it made. */
interface Edit {
  text: string;
  /** The unit of a number typed without one. */
  unit?: Unit;
  entry: unknown;
  notation: Notation;
  echo?: boolean;
}

/** The one control for numbers and quantities. It reads the text itself: `type="number"` misreads 1,5 and ۰/۵. */
export function NumberControl(props: ControlProps<Field & NumericField>): ReactNode {
  const { name, field, value, onChange, assumed } = props;
  const writer = useWriter();
  const { t, show, notation, units } = writer;
  const [lastEdit, setEdit] = useState<Edit>();
  const edit =
    lastEdit && sameData(lastEdit.entry, value) && sameData(lastEdit.notation, notation)
      ? lastEdit
      : undefined;

  const spelled = spell(value, field, notation);
  const usual = field.type === 'quantity' ? unitFor(field.measure, units) : undefined;
  const ofKind = (given: Unit | undefined): Unit | undefined =>
    usual && given && kindOf(given) === kindOf(usual) ? given : undefined;
  const unit = ofKind(spelled.unit) ?? ofKind(edit?.unit) ?? usual;
  const lacksUnit = !!usual && spelled.number !== undefined && !spelled.unit;

  function type(text: string, inUnit = ofKind(edit?.unit) ?? unit): void {
    const { entry, echo } = entryFor(text, field, notation.language, inUnit);
    setEdit({ text, unit: inUnit, entry, notation, echo });
    onChange(entry);
  }
  function switchUnit(to: Unit): void {
    if (spelled.number === undefined) return type(spelled.text, to);
    onChange(`${convert(spelled.number, spelled.unit ?? to, to)} ${to}`);
  }
  function placeholder(): string | undefined {
    const inField = (si: number): number => (unit ? fromSi(si, unit) : si);
    const fallback = field.fallback === undefined ? undefined : readNumeric(field.fallback, field);
    if (fallback && 'value' in fallback) return show(inField(fallback.value));
    if (assumed === undefined) return undefined;
    return t('form.auto', { value: isAmount(assumed) ? inField(siOf(assumed)) : assumed });
  }

  const choices = usual ? unitsOf(kindOf(usual)) : [];
  return (
    <>
      <div
        className={unit ? 'control control-pair' : 'control'}
        data-invalid={name in props.errors || undefined}
      >
        <input
          {...controlAttributes(props)}
          // A phone's decimal pad has no minus key.
          inputMode={parseFloat(String(field.min)) < 0 ? 'text' : 'decimal'}
          dir={(edit?.text ?? spelled.text) ? 'ltr' : undefined}
          autoComplete="off"
          spellCheck={false}
          value={edit?.text ?? spelled.text}
          placeholder={placeholder()}
          onChange={(event) => type(event.target.value)}
          // A typed unit moves to the list. The echo stays, or what is under it would jump away from a click.
          onBlur={() => edit && edit.unit !== unit && setEdit({ ...edit, text: spelled.text, unit })}
        />
        {unit && (choices.length > 1 || lacksUnit) ? (
          <select
            name={`${name}-unit`}
            dir="ltr"
            aria-label={t('form.unitOf', { field: pathLabel(name, writer) })}
            value={lacksUnit ? '' : unit}
            onChange={(event) => switchUnit(event.target.value as Unit)}
          >
            {lacksUnit && <option value="">?</option>}
            {choices.map((choice) => (
              <option key={choice} value={choice}>
                {unitSymbol(choice, notation.language)}
              </option>
            ))}
          </select>
        ) : (
          unit && <span className="fixed-unit">{unitSymbol(unit, notation.language)}</span>
        )}
      </div>
      {edit?.echo && spelled.number !== undefined && (
        <p className="help" data-echo={name}>
          {t('form.readAs', { value: show(unit ? q(toSi(spelled.number, unit), unit) : spelled.number, 11) })}
        </p>
      )}
    </>
  );
}
