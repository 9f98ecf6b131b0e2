import { loopLines } from '../../geometry/loopLines';
import type { Loop } from '../../geometry/twoPulleys';
import { q, type Quantity } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, type Step } from '../../worksheet/step';
import { runningLength } from '../families/markings/belt';
import { lengthsStep, offsetLines } from '../families/markings/steps';
import { moveOf } from '../families/markings/wording';
import { isReplacement, type Replacement, type Solution } from './solve';

function beltSteps({ section, marked, sought, offers }: Replacement): Step[] {
  if (!sought) return [];
  const lengths = lengthsStep(sought, section.name, 'belt-markings');
  const text = sought.effective
    ? say('steps.doubleSided', { length: q(sought.effective, 'length') })
    : marked
      ? lengths.text
      : say('steps.measured', { section: section.name });
  const stock: Step = {
    name: say('groups.stock'),
    text: say('steps.stock'),
    lookup: {
      table: 'stock-lengths',
      head: [say('steps.belt'), say('results.length'), say('lead.move')],
      rows: offers.map(({ belt, shift }) => [belt.name, q(runningLength(belt), 'length'), moveOf(shift)]),
    },
  };
  return [
    { ...lengths, text, ...(!marked && { name: say('steps.lengths') }) },
    ...(offers.length > 1 ? [stock] : []),
  ];
}

function loopSteps({ inputs, pulleys }: Replacement, loop: Loop): Step[] {
  const { spanAngle, span, length } = loopLines(loop);
  const given = linesWith({ C: q(loop.centreDistance, 'length') })('C');
  return [
    ...(pulleys?.offset
      ? [{ name: say('steps.datumDiameters'), text: say('steps.offset'), lines: offsetLines(pulleys) }]
      : []),
    {
      name: say('results.span'),
      text: say(inputs.centreDistance ? 'steps.spanMeasured' : 'steps.spanFromBelt'),
      lines: [...given, ...spanAngle, ...length, ...span],
    },
  ];
}

function tensionSteps({
  inputs,
  overrides,
  section,
  loop,
  tension,
  mass,
  measuredTension,
}: Replacement): Step[] {
  const force = (newtons: number | undefined): Quantity | undefined =>
    newtons ? q(newtons, 'force') : undefined;
  const hertz = (value: number | undefined): Quantity | undefined =>
    value ? q(value, 'frequency') : undefined;
  const lines = linesWith({
    T_n: force(tension?.newBelt.tension),
    T: force(tension?.runIn.tension),
    F_n: force(tension?.newBelt.force),
    F: force(tension?.runIn.force),
    Y: force(tension?.table.stiffness),
    T_m: force(measuredTension),
    f_n: hertz(tension?.newBelt.frequency),
    f: hertz(tension?.runIn.frequency),
    f_m: hertz(inputs.measuredFrequency),
    t: tension?.deflection && q(tension.deflection, 'length'),
    L_s: loop && q(loop.span, 'length'),
    m: mass && q(mass, 'linearMass'),
  });
  const steps: Step[] = [];
  if (tension) {
    const { table, smallDiameter, deflection } = tension;
    steps.push(
      {
        name: say('groups.tension'),
        text: say('steps.table', {
          section: section.name,
          diameter: q(smallDiameter, 'length'),
          maker: table.maker,
        }),
        lookup: {
          table: 'workshop-tension',
          head: [say('results.tensionTable'), say('results.newBeltTension'), say('results.staticTension')],
          rows: table.all.map((row) => [
            `${row.maker}, ${row.section}`,
            q(row.newBelt, 'force'),
            q(row.runIn, 'force'),
          ]),
        },
        lines: lines('T_n', 'T'),
      },
      {
        name: say('results.fixedDeflection'),
        text: say('steps.deflection'),
        lines: lines(...(deflection ? ['t = L_s/64'] : []), 'F_n = (T_n + Y)/16', 'F = (T + Y)/16'),
      },
    );
  }
  const pluck = [
    ...(tension?.runIn.frequency ? ['f_n = 1/(2*L_s)*sqrt(T_n/m)', 'f = 1/(2*L_s)*sqrt(T/m)'] : []),
    ...(measuredTension ? ['T_m = 4*m*L_s^2*f_m^2'] : []),
  ];
  if (pluck.length === 0) return steps;
  const mark = overrides.beltMass ? 'yours' : undefined;
  return [
    ...steps,
    { name: say('steps.frequency'), text: say('steps.string'), mark, lines: lines('m', ...pluck) },
  ];
}

export function steps(solution: Solution): Step[] {
  if (!isReplacement(solution)) return [];
  const { inputs, loop } = solution;
  const [belt, drive] = [beltSteps(solution), loop ? loopSteps(solution, loop) : []];
  const fromBelt = inputs.marking ?? inputs.outsideLength;
  return [...(fromBelt ? [...belt, ...drive] : [...drive, ...belt]), ...tensionSteps(solution)];
}
