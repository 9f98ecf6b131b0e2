import { q } from '../../quantity/quantity';
import { say, type Message, type Value } from '../../worksheet/message';
import { differenceOf } from '../families/markings/wording';
import type { Reading } from './marking';
import type { Section } from './sections';
import { beltToBuy, type Solution } from './solve';

const widthOf = ({ topWidth }: Section, guessed?: boolean): Message =>
  say(guessed ? 'answer.ifWide' : 'answer.wide', { width: q(topWidth, 'mm') });

function markedAnswer({ name, section, inside, datum, stated, equivalent }: Reading): Value[] {
  const length = inside
    ? say('answer.inside', { length: q(inside, 'length', 'tape') })
    : say(datum ? 'answer.datum' : 'answer.outside', { length: q(datum ?? stated, 'length', 'tape') });
  const other =
    equivalent &&
    say('answer.equivalent', { belt: equivalent.belt.name, difference: differenceOf(equivalent.difference) });
  return [say('answer.marked', { belt: name }), widthOf(section), length, ...(other ? [other] : [])];
}

function mainAnswer(solution: Solution): Value[] {
  const { inputs, readings, marked, section, guessed, pulleys, loop } = solution;
  if (!loop || !pulleys) {
    return marked
      ? markedAnswer(marked)
      : [say('answer.ambiguous', { readings: readings.map(({ name }) => name) })];
  }
  const distance = q(loop.centreDistance, 'length', 'tape');
  const length = say('answer.length', { length: q(loop.length, 'length', 'tape') });
  const width = section ? [widthOf(section, guessed)] : [];
  if (inputs.centreDistance === undefined) {
    if (!marked) return [say('answer.shafts', { distance }), length, ...width];
    const [driver, driven] = pulleys.entered;
    const sizes = { driver: q(driver, 'length'), driven: q(driven, 'length') };
    return [...markedAnswer(marked), say('answer.onPulleys', { ...sizes, distance })];
  }
  if (!section) return [length];
  const belt = beltToBuy(solution);
  if (!belt) return [length, ...width, say('answer.noStock')];
  return [
    say('answer.buy', { belt: belt.name }),
    ...width,
    say('answer.shafts', { distance: q(belt.centreDistance, 'length', 'tape') }),
  ];
}

export function answerOf(solution: Solution): Value[] {
  const { inputs, loop } = solution;
  const cut =
    loop && inputs.jointOverlap
      ? [say('answer.cut', { length: q(loop.length + inputs.jointOverlap, 'length', 'tape') })]
      : [];
  return [...mainAnswer(solution), ...cut];
}

/** The belt in full, since shops sell the same size by its datum or by its inside length. */
export function partsOf(solution: Solution): Message[] | undefined {
  const { inputs, section, overrides } = solution;
  const belt = inputs.centreDistance === undefined ? undefined : beltToBuy(solution);
  if (!belt || !section?.height) return undefined;
  const allowance = overrides.insideToDatum ?? section.insideToDatum;
  // A metric belt is ordered in millimetres, whatever units the results are shown in.
  const unit = belt.system === 'metric' ? 'mm' : 'length';
  const sizes = {
    belt: belt.name,
    width: q(section.topWidth, 'mm'),
    height: q(section.height, 'mm'),
    datum: q(belt.length, unit, 'tape'),
  };
  return [
    allowance && allowance < belt.length
      ? say('parts.beltWithInside', { ...sizes, inside: q(belt.length - allowance, unit, 'tape') })
      : say('parts.belt', sizes),
  ];
}
