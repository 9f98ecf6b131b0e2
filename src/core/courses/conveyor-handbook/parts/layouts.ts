// Section 4-2-2 of the handbook: the tensions of each layout with one drive, at full load. T_1, T_2, T_t, T_h and the
// tensions at a point are those of the walk round the loop; the formula test holds these formulas equal to them.
import { tension } from '../../../calculators/conveyor/amounts';
import { RETURN_FRICTION } from '../../../calculators/conveyor/friction';
import type { DrivePosition } from '../../../calculators/conveyor/inputs';
import type { Flight } from '../../../calculators/conveyor/profile';
import { valueAt, type Run } from '../../../calculators/conveyor/route';
import type { Solution } from '../../../calculators/conveyor/solve';
import { courseNote } from '../../../calculators/conveyor/steps/course';
import { sagTensionOf, sum } from '../../../calculators/conveyor/walk';
import { atMost, same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { GRAVITY } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import type { FormulaLine, Step, Symbols } from '../../../worksheet/step';
import type { StandardSteps } from '../../course';
import { byWeight, reworked } from './weights';
import { accessoriesOf, valuesOf } from './symbols';

interface Layout {
  position: DrivePosition;
  /** The load drives the belt, so that the belt leaves the drive on its tight side. */
  regenerative: boolean;
  /** The tensions with which the belt leaves the drive and comes back to it. */
  leaving: string;
  arriving: string;
  /** The handbook's T_b has no sign: it is added or taken off, going from the head to the tail or back. */
  toTail: string;
  toHead: string;
}

function layoutOf({ drives, tensions, conveyor }: Solution): Layout {
  const regenerative = tensions.full.effectiveTension < 0;
  const { lift } = conveyor.profile;
  const [down, up] = lift === 0 ? ['', ''] : lift > 0 ? [' - T_b', ' + T_b'] : [' + T_b', ' - T_b'];
  return {
    position: at(drives, 0).position,
    regenerative,
    leaving: regenerative ? 'T_1' : 'T_2',
    arriving: regenerative ? 'T_2' : 'T_1',
    toTail: ` + T_f${down}`,
    toHead: ` - T_f${up}`,
  };
}

/** From the tail up to a distance along the belt: the height, m, and each run's friction, N. */
function upTo({ conveyor, friction }: Solution, distance: number): Record<'height' | Run, number> {
  const total = (valueOf: (flight: Flight, index: number) => number): number =>
    sum(
      conveyor.profile.flights.map(
        (flight, index) =>
          Math.min(1, Math.max(0, (distance - flight.start) / flight.length)) * valueOf(flight, index),
      ),
    );
  return {
    height: total(({ lift }) => lift),
    carry: total((_, index) => at(friction.flights, index).loaded.force),
    return: total((_, index) => at(friction.flights, index).returning),
  };
}

/** Return friction less the belt's weight, from a drive on the return run to the tail. */
const DRIVE_TO_TAIL = `${RETURN_FRICTION}*K_t*W_b*L_d - W_b*H_d`;
const TAIL_TO_DRIVE = `${RETURN_FRICTION}*K_t*W_b*L_d + W_b*H_d`;
const HEAD_TO_DRIVE = `${RETURN_FRICTION}*K_t*W_b*(L - L_d) - W_b*(H - H_d)`;
const DRIVE_TO_HEAD = `${RETURN_FRICTION}*K_t*W_b*(L - L_d) + W_b*(H - H_d)`;

/** The slack tension that leaves T_0 at the lower-tensioned end of the carry run, as a formula and in N. */
function sagRule(solution: Solution, layout: Layout): { formula: string; need: number } {
  const { conveyor, accessories, tensions, drives } = solution;
  const { position, regenerative, toTail, toHead } = layout;
  const gainFrom = (distance: number): number => {
    const { height, return: friction } = upTo(solution, distance);
    return friction - height * GRAVITY * conveyor.beltMass;
  };
  const pull = tensions.full.effectiveTension;
  const alongCarry = pull - gainFrom(conveyor.profile.length) - accessoriesOf(solution) + accessories.skirts;
  const need =
    sagTensionOf(conveyor, 'carry', true) -
    gainFrom(at(drives, 0).distance) -
    Math.min(0, alongCarry) +
    Math.min(0, pull);
  if (alongCarry >= 0) {
    const rest = { head: toHead, tail: '', return: ` - ${TAIL_TO_DRIVE}` }[position];
    return { need, formula: `T_0${rest}${regenerative ? ' - abs(T_e)' : ''}` };
  }
  const rest = { head: '', tail: toTail, return: ` + ${HEAD_TO_DRIVE}` }[position];
  const beyond = ` + T_Accessories${accessories.skirts > 0 ? ' - T_SK' : ''}`;
  return { need, formula: `T_0${rest}${regenerative ? '' : ' - T_e'}${beyond}` };
}

function layoutValues(solution: Solution): Symbols {
  const { conveyor, accessories, drives } = solution;
  const { distance } = at(drives, 0);
  return {
    ...valuesOf(solution),
    T_b: tension(Math.abs(conveyor.profile.lift) * GRAVITY * conveyor.beltMass),
    L_d: q(distance, 'distance'),
    H_d: q(upTo(solution, distance).height, 'distance'),
    T_Dt: tension(accessories.pulleys.tail),
    T_Db: tension(accessories.pulleys.bends),
  };
}

function slackStep(solution: Solution, layout: Layout, values: Symbols): Step {
  const { tensions, wrap, conveyor } = solution;
  const { lift } = conveyor.profile;
  const sag = sagRule(solution, layout);
  const grip = wrap.factor * Math.abs(tensions.full.effectiveTension);
  const suffices = atMost(tensions.slackTension, Math.max(grip, sag.need));
  const lines = byWeight({
    ...values,
    'T′_2': tension(grip),
    'T′′_2': tension(sag.need),
    'T′′′_2': tension(tensions.slackTension),
  });
  const weight = lift === 0 ? [] : [lift > 0 ? 'T_b = H*W_b' : 'T_b = abs(H)*W_b'];
  return {
    name: say('results.slackTension'),
    text: say(suffices ? 'conveyorBook.slack' : 'conveyorBook.slackRaised', {
      layout: say(`conveyorBook.trends.${lift === 0 ? 'level' : lift > 0 ? 'rising' : 'falling'}`),
      drive: say(`conveyorBook.drives.${layout.position}`),
    }),
    lines: lines(
      ...weight,
      ...(layout.position === 'return' ? ['H_d'] : []),
      layout.regenerative ? 'T′_2 = C_w*abs(T_e)' : 'T′_2 = C_w*T_e',
      `T′′_2 = ${sag.formula}`,
      ...(suffices ? ['T_2 = max(T′_2, T′′_2)'] : ['T′′′_2', 'T_2 = max(T′_2, T′′_2, T′′′_2)']),
    ),
  };
}

function endFormulas(
  { accessories }: Solution,
  { position, leaving, arriving, toTail, toHead }: Layout,
): string[] {
  const [plusBends, lessBends] = accessories.pulleys.bends > 0 ? [' + T_Db', ' - T_Db'] : ['', ''];
  return {
    head: [`T_t = ${leaving}${toTail}${plusBends} + T_Dt`, `T_h = ${arriving}`],
    tail: [`T_t = ${leaving}`, `T_h = ${arriving}${toHead}${lessBends} - T_Dt`],
    return: [
      `T_t = ${leaving} + ${DRIVE_TO_TAIL} + T_Dt`,
      `T_h = ${arriving} - ${DRIVE_TO_HEAD}${lessBends}`,
    ],
  }[position];
}

function maxStep({ tensions }: Solution, values: Symbols): Step {
  const { tightTension, headTension, tailTension, tightest } = tensions;
  const [place] =
    Object.entries({ T_1: tightTension, T_h: headTension, T_t: tailTension }).find(([, value]) =>
      same(value, tightest.maxTension),
    ) ?? [];
  return {
    name: say('results.maxTension'),
    text: place ? undefined : say('conveyorBook.maxElsewhere'),
    lines: byWeight(values)(place ? `T_max = ${place}` : 'T_max'),
  };
}

/** The tension on one run at a distance from the tail. `x` names the point: x for the user's, u for the take-up. */
function pointLines(solution: Solution, run: Run, distance: number, x: 'x' | 'u'): FormulaLine[] {
  const { conveyor, accessories, route, tensions, drives } = solution;
  const { position, arriving } = layoutOf(solution);
  const part = upTo(solution, distance);
  const found = tension(valueAt(route, tensions.full.tensions, { run, distance }));
  const lines = byWeight({
    ...layoutValues(solution),
    [`L_${x}`]: q(distance, 'distance'),
    [`H_${x}`]: q(part.height, 'distance'),
    [`T_wr${x}`]: tension(part.height * GRAVITY * conveyor.beltMass),
    [`T_fr${x}`]: tension(part.return),
    T_wcx: tension(part.height * GRAVITY * (conveyor.beltMass + conveyor.loadMass)),
    T_fcx: tension(part.carry),
    T_cx: found,
    T_rx: found,
    ...(x === 'u' && { T: found }),
  });
  if (run === 'carry') {
    return lines(
      'T_wcx = H_x*(W_b + W_m)',
      conveyor.profile.flights.length > 1 ? 'T_fcx' : 'T_fcx = L_x*K_t*(K_x + K_y*W_b) + L_x*K_y*W_m',
      `T_cx = T_t + T_wcx + T_fcx${accessories.skirts > 0 ? ' + T_SK' : ''}`,
    );
  }
  // Going back from the tail, a point beyond a drive on the return run also has the drive's pull.
  const driveAt = at(drives, 0).distance;
  const pull = position === 'return' && (driveAt === 0 || !atMost(distance, driveAt)) ? ' + T_e' : '';
  const from = position === 'tail' ? arriving : 'T_t';
  return lines(
    `T_wr${x} = H_${x}*W_b`,
    `T_fr${x} = ${RETURN_FRICTION}*L_${x}*W_b*K_t`,
    `${x === 'u' ? 'T' : 'T_rx'} = ${from} + T_wr${x} - T_fr${x} - T_Dt${pull}`,
  );
}

/** The belt's tension at the take-up, T. */
export function takeUpStep(solution: Solution): Step {
  const { besideDrive, distance } = solution.tensions.site;
  return {
    name: say('results.takeUpTension'),
    text: besideDrive ? undefined : say('conveyorBook.takeUp', { distance: q(distance, 'distance') }),
    lines: besideDrive
      ? byWeight(valuesOf(solution))('T = T_2')
      : pointLines(solution, 'return', distance, 'u'),
    course: besideDrive ? undefined : courseNote(solution, 'takeUpTension'),
  };
}

/** From the wrap factor to the greatest tension. The calculator's walk round the loop is left among the rest. */
export function layoutSteps(solution: Solution, standard: StandardSteps): Step[] {
  const layout = layoutOf(solution);
  const values = layoutValues(solution);
  const lines = byWeight(values);
  const { pointDistance } = solution.conveyor.inputs;
  const [slack, greatest] = [slackStep(solution, layout, values), maxStep(solution, values)];
  const needsCases = greatest.text ?? slack.text?.key === 'conveyorBook.slackRaised';
  standard.take('steps.grip');
  return [
    ...standard.take('results.wrapFactor', 'steps.dualDrive'),
    ...standard.take('steps.sag').map((step) => ({
      ...step,
      text: say('conveyorBook.sag'),
      lines: lines('T_0 = (W_b + W_m)*S_i/(8*δ)'),
    })),
    ...(needsCases
      ? standard.take('steps.loadCases').map((step) => ({ ...step, lines: undefined, course: undefined }))
      : []),
    slack,
    {
      name: say('results.tightTension'),
      text: layout.regenerative ? say('conveyorBook.regenerative') : undefined,
      lines: lines(layout.regenerative ? 'T_1 = abs(T_e) + T_2' : 'T_1 = T_e + T_2'),
    },
    {
      name: say('conveyorBook.ends'),
      text: say('conveyorBook.endsText'),
      lines: lines(...endFormulas(solution, layout)),
      course: courseNote(solution, 'tailTension'),
    },
    greatest,
    ...(pointDistance === undefined
      ? []
      : reworked(standard.take('steps.point'), () =>
          (['carry', 'return'] as const).flatMap((run) => pointLines(solution, run, pointDistance, 'x')),
        )),
  ];
}
