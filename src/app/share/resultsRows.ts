import type { Cell } from '../../core/design/csv';
import { isBlank, isRecord, type Design, type Entries } from '../../core/design/design';
import { exampleKeys } from '../../core/design/edit';
import type { Solved } from '../../core/design/evaluate';
import { resolve, type Field } from '../../core/design/fields';
import { unitSymbol } from '../../core/quantity/notation';
import { express } from '../../core/quantity/quantity';
import { isQuantity, type Value } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { fieldLabel, pathLabel, resultLabel } from '../../text/labels';
import { createWriter, type Writer } from '../../text/writer';
import { keyOf } from '../../ui/form/control';
import { describeEntry } from '../../ui/form/describeEntry';
import { spell } from '../../ui/form/entryText';
import type { View } from '../../ui/view';

/** Name, value, unit. */
type Item = [string, Cell, Cell?];

/** A number and its unit get a cell each, and a list a row for each item, so that all can be computed with. */
function valueItems(label: string, value: Value, writer: Writer): Item[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => valueItems(`${label} ${index + 1}`, item, writer));
  if (typeof value === 'number') return [[label, value]];
  if (!isQuantity(value)) return [[label, writer.show(value)]];
  const shown = express(value, writer.units);
  return [[label, shown.value, unitSymbol(shown.unit, writer.notation.language)]];
}

function entryItems(path: string, given: unknown, field: Field, writer: Writer): Item[] {
  const entry = isBlank(given) ? field.fallback : given;
  if (isBlank(entry)) return [];
  if (field.type === 'list' && Array.isArray(entry))
    return entry.flatMap((item, index) => entryItems(`${path}.${index}`, item, field.item, writer));
  if (field.type === 'record' && isRecord(entry)) {
    return Object.entries(field.fields).flatMap(([column, cell]) =>
      entryItems(`${path}.${column}`, entry[column], resolve(cell, entry), writer),
    );
  }
  const label = pathLabel(path, writer);
  if (field.type !== 'quantity' && field.type !== 'number')
    return [[label, describeEntry(keyOf(path), entry, field, writer)]];
  const { text, number, unit } = spell(entry, field, writer.notation);
  return [[label, number ?? text, unit && unitSymbol(unit, writer.notation.language)]];
}

const under = (section: string, items: Item[], remark?: string): Cell[][] =>
  items.map(([name, value, unit]) => [section, name, value, unit, remark]);

const overrideMark = (key: string, design: Design, { t }: Writer): string =>
  t(exampleKeys(design).includes(key) ? 'csv.example' : 'marks.yours');

function verdictRow({ verdict, report }: Solved, { t, show, separator }: Writer): Cell[] {
  const { checks, unchecked = [] } = report;
  const outcome = verdict === 'passes' && checks.length === 0 ? 'none' : verdict;
  const unmade = unchecked.map(({ code }) => t(`checks.${code}`));
  const reasons = [
    ...checks.filter(({ ok }) => !ok).map(({ headline }) => show(headline)),
    ...(unmade.length > 0 ? [t('page.unchecked', { checks: unmade })] : []),
  ];
  return [t('csv.design'), t('csv.verdict'), t(`csv.verdicts.${outcome}`), '', reasons.join(separator)];
}

/** The answer, and all that must be known before it is trusted. */
function summaryRows(design: Design, solved: Solved, writer: Writer): Cell[][] {
  const { t, find, show, separator } = writer;
  const { answer, parts = [], assumptions = [] } = solved.report;
  const rowsOf = (items: Item[], remark?: string): Cell[][] =>
    under(
      t('csv.design'),
      items.filter(([, words]) => words),
      remark,
    );
  const fromExample = exampleKeys(design).map((key) => fieldLabel(key, writer));
  return [
    ...rowsOf([
      [t('fields.calculator'), find(`calculators.${design.calculator}.name`)],
      [t('save.name'), design.name],
      [t('save.notes'), design.notes],
      [t('page.answer'), show(answer)],
    ]),
    verdictRow(solved, writer),
    ...assumptions.flatMap(({ field, message }) =>
      rowsOf([[t('csv.assumed'), show(message)]], t('csv.setIn', { field: pathLabel(field, writer) })),
    ),
    ...rowsOf([
      [t('csv.fromExample'), fromExample.join(separator)],
      ...parts.map((part): Item => [t('page.parts'), show(part)]),
    ]),
  ];
}

function inputRows(
  { calculator, form }: View,
  design: Design,
  { report, goal }: Solved,
  writer: Writer,
): Cell[][] {
  const { inputs, overrides = {} } = design;
  const rowsOf = (key: string, field: Field, entries: Entries, remark?: string): Cell[][] =>
    under(writer.t('page.inputs'), entryItems(key, entries[key], resolve(field, entries), writer), remark);
  function inputRemark(key: string): string | undefined {
    if (goal?.vary === key) return writer.t('marks.found');
    if (report.assumptions?.some(({ field }) => field === key)) return writer.t('csv.default');
    return !isBlank(inputs[key]) && exampleKeys(design).includes(key) ? writer.t('csv.example') : undefined;
  }
  return [
    ...Object.entries(calculator.inputs)
      .filter(([key]) => !isBlank(inputs[key]) || form.relevant?.(key, inputs) !== false)
      .flatMap(([key, field]) => rowsOf(key, field, inputs, inputRemark(key))),
    ...Object.entries(calculator.overrides)
      .filter(([key]) => !isBlank(overrides[key]))
      .flatMap(([key, field]) => rowsOf(key, field, overrides, overrideMark(key, design, writer))),
  ];
}

function resultRows({ report }: Solved, design: Design, writer: Writer): Cell[][] {
  const { t, separator } = writer;
  function markOf(key: string): string | undefined {
    if (!isBlank(design.overrides?.[key])) return overrideMark(key, design, writer);
    return report.estimates?.includes(key) ? t('marks.estimate') : undefined;
  }
  function remarkOn(key: string): string {
    const failure = voidedBy(report, key)?.headline;
    return [failure && t('csv.voided', { failure }), markOf(key)].filter(Boolean).join(separator);
  }
  return report.groups
    .filter(({ hidden }) => !hidden)
    .flatMap(({ title, results }) =>
      Object.entries(results).flatMap(([key, value]) =>
        value === undefined
          ? []
          : under(t(title), valueItems(resultLabel(key, writer), value, writer), remarkOn(key)),
      ),
    );
}

function findingRows({ report, warnings }: Solved, writer: Writer): Cell[][] {
  const { t, show } = writer;
  const { checks, unchecked = [], notes } = report;
  const others = warnings.filter((warning) => !checks.some(({ code }) => code === warning.code));
  return [
    ...checks.flatMap(({ code, ok, value, bound, limit, advice }) => {
      const held = t(bound === 'max' ? 'page.atMost' : 'page.atLeast', { limit });
      const remark = ok ? `${t('page.passes')} (${held})` : `${t('page.fails')} (${held}). ${show(advice)}`;
      return under(t('page.checks'), valueItems(t(`checks.${code}`), value, writer), remark);
    }),
    ...unchecked.flatMap(({ code, message }) =>
      under(t('page.checks'), [[t(`checks.${code}`), t('page.notChecked')]], show(message)),
    ),
    ...others.map(({ message }) => [t('page.checks'), '', '', '', show(message)]),
    ...notes.map(({ message }) => [t('page.notes'), '', '', '', show(message)]),
  ];
}

/** All that the page says of a design, in its language and units, under a row of headings. */
export function resultsRows(view: View, design: Design, solved: Solved, onScreen: Writer): Cell[][] {
  const { language } = onScreen.notation;
  const writer = createWriter({ ...onScreen, notation: { language, latinDigits: true }, plain: true });
  const { t } = writer;
  return [
    [t('csv.section'), t('csv.item'), t('csv.value'), t('csv.unit'), t('csv.remark')],
    ...summaryRows(design, solved, writer),
    ...inputRows(view, design, solved, writer),
    ...resultRows(solved, design, writer),
    ...findingRows(solved, writer),
  ];
}
