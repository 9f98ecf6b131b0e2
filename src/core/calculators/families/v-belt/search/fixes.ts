import { isBlank, type Design, type Entries } from '../../../../design/design';
import { evaluate } from '../../../../design/evaluate';
import { q, written } from '../../../../quantity/quantity';
import { edited, emptied, inThreeDigits, type Edit } from '../../../../search/edit';
import type { Cure } from '../../../../search/fixes';
import type { Code, Weighed } from '../../../../search/nearest';
import { isProblem } from '../../../../worksheet/findings';
import { say, type Message } from '../../../../worksheet/message';
import type { Overrides } from '../inputs';
import type { VBeltSolution } from '../solve';
import { keptParts, overridesKept } from './changes';
import { nearestDrives, type Change } from './cures';
import { idOf } from './figures';
import type { Stock } from './pairs';

function wordsFor(
  { drive: present }: VBeltSolution,
  { drive }: Change,
  wanted: number | undefined,
): Message[] {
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
  return changes.filter((change) => !!change);
}

/** The cure as an edit that has been through `solve`. It fixes only the parts that change, if that is enough. */
function cureFor(
  stock: Stock,
  design: Design,
  solution: VBeltSolution,
  code: Code,
  { change, breaks }: Weighed<Change>,
): Cure | undefined {
  const { calculator, entriesOf, unit } = stock;
  const { drive, movesWanted } = change;
  const kept = overridesKept(solution.overrides, keptParts(solution.drive, drive));
  const dropped = (Object.keys(solution.overrides) as (keyof Overrides)[]).filter(
    (key) => solution.overrides[key] !== undefined && kept[key] === undefined,
  );
  const overrides = emptied(dropped);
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

  const changes = wordsFor(solution, change, wanted);
  return { code, changes, edit, breaks, dropped: dropped.filter((key) => key !== 'length') };
}

export function curesOf(stock: Stock, design: Design, solution: VBeltSolution): Cure[] {
  const method = stock.method(solution.job.inputs);
  if (isProblem(method)) return [];
  return [...nearestDrives(stock, method, solution)].flatMap(
    ([code, nearest]) => cureFor(stock, design, solution, code, nearest) ?? [],
  );
}
