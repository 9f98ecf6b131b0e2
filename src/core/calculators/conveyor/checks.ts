import { q } from '../../quantity/quantity';
import { atMost } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import { check, type Check } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { caseName, tension } from './amounts';
import { LONGEST, STEEPEST } from './flexure';
import { GRIP_MARGIN, worstGrip, type TransientGrip } from './motion';
import { OVER_RATED } from './parts/bends';
import type { Solution } from './solve';
import { LONGEST_MANUAL } from './takeUp';
import { greatest } from './tensions';
import { lumpLimitAt, topSpeedAt } from './widthAndSpeed';

/** CEMA's factors hold up to this sag, as a share of the idler spacing. */
const MOST_SAG = 0.03;

/** Itemising ISO's secondary resistances may raise the effective tension by this share before the coefficient is too low. */
const COEFFICIENT_MARGIN = 0.05;

/** The gravest first: a runaway, then a broken belt, a load that is not carried, slip, and lastly the method's range. */
const BY_SEVERITY: Check['code'][] = [
  'brake-too-weak',
  'belt-too-weak',
  'over-capacity',
  'too-steep',
  'lump-size',
  'secondary-resistance',
  'regenerative',
  'belt-speed',
  'start-too-fast',
  'slips-at-stop',
  'slips-at-start',
  'curve-tension',
  'small-pulley',
  'take-up-too-heavy',
  'manual-take-up',
  'outside-method',
];

const BRAKED_STOP = ['stopTime', 'stopDistance'];
const START_RESERVE = ['startForce', 'minStartTime'];

/** The results that a failure makes meaningless. */
const VOIDS: Partial<Record<Check['code'], string[]>> = {
  'brake-too-weak': BRAKED_STOP,
  'belt-too-weak': START_RESERVE,
  'secondary-resistance': ['effectiveTension', 'runningPower', 'motorRating'],
  'too-steep': ['maxCapacity'],
  'slips-at-stop': BRAKED_STOP,
  'slips-at-start': ['startPower', 'totalPower'],
  // The take-up then sets a higher tension all round the belt.
  'take-up-too-heavy': [
    'tightTension',
    'slackTension',
    'tailTension',
    'headTension',
    'carryPointTension',
    'returnPointTension',
    'maxTension',
    'takeUpTension',
    'requiredStrength',
    'requiredPlyStrength',
    'beltRating',
    'beltClass',
    'beltOrder',
    'drivePulleyLoad',
    'tailPulleyLoad',
    'driveShaftDiameter',
    'tailShaftDiameter',
    ...START_RESERVE,
  ],
  'manual-take-up': ['restTension'],
};

function loadChecks({ conveyor, capacity }: Solution): Check[] {
  const { inputs, profile, maxIncline } = conveyor;
  const checks: Check[] = [];
  if (capacity?.maxCapacity !== undefined) {
    checks.push(
      check('over-capacity', q(inputs.capacity, 'massFlow'), 'max', q(capacity.maxCapacity, 'massFlow')),
    );
  }
  if (maxIncline !== undefined) {
    checks.push(
      check(
        'too-steep',
        q(Math.atan(profile.steepestSlope), 'angle', 'slope'),
        'max',
        q(maxIncline, 'angle'),
      ),
    );
  }
  return checks;
}

/** Without a density the class is not known. The speed is then judged only where every possible class agrees. */
export function topSpeedOf({ conveyor }: Solution): number | undefined {
  const { inputs, overrides, density, speedClass } = conveyor;
  const top = topSpeedAt(inputs.beltWidth, speedClass);
  const slowest = topSpeedAt(inputs.beltWidth, 'D');
  if (top === undefined || slowest === undefined) return undefined;
  if ((density ?? overrides.speedClass) !== undefined || !atMost(inputs.beltSpeed, top)) return top;
  return atMost(inputs.beltSpeed, slowest) ? slowest : undefined;
}

/** A material that is not named is taken as very abrasive, and the advice then says so. */
function speedCheck({ conveyor: { inputs, overrides } }: Solution, top: number): Check {
  const made = check('belt-speed', q(inputs.beltSpeed, 'velocity'), 'max', q(top, 'velocity'));
  const known = inputs.material ?? inputs.abrasive ?? overrides.speedClass;
  return known === undefined ? { ...made, advice: say('advice.unknownAbrasion', made.advice.params) } : made;
}

function sizeChecks(solution: Solution): Check[] {
  const { conveyor, parts } = solution;
  const { beltWidth, lumpSize } = conveyor.inputs;
  const top = topSpeedOf(solution);
  const largest = q(lumpLimitAt(conveyor, beltWidth).largest, 'length', 'maximum');
  const own = parts?.pulleys.filter(({ diameter, least }) => diameter !== least) ?? [];
  const tightest = own.length > 0 && greatest(own, ({ diameter, least }) => least / diameter);
  return [
    !!lumpSize && check('lump-size', q(lumpSize, 'length'), 'max', largest),
    top !== undefined && speedCheck(solution, top),
    tightest && check('small-pulley', q(tightest.diameter, 'length'), 'min', q(tightest.least, 'length')),
  ].filter((each) => !!each);
}

/** No radius works where the belt has no tension to spare, or none at all. */
function curveChecks({ conveyor: { inputs, profile }, parts }: Solution): Check[] {
  if (!parts?.trough || parts.curves.length === 0 || !inputs.ownCurveRules) return [];
  const { rated, width } = parts.trough;
  const slackest = greatest(parts.curves, ({ low }) => -low);
  const curve = slackest.low < 0 ? slackest : greatest(parts.curves, ({ high }) => high);
  const params = { distance: q(at(profile.flights, curve.flight).start, 'distance', 'route') };
  return [
    curve.low < 0
      ? check('curve-tension', tension(curve.low * width), 'min', tension(0), params)
      : check(
          'curve-tension',
          tension(curve.high * width),
          'max',
          tension(OVER_RATED * rated * width),
          params,
        ),
  ];
}

function secondaryChecks({ itemisedTension, tensions: { full } }: Solution): Check[] {
  if (itemisedTension === undefined) return [];
  const limit = full.effectiveTension + COEFFICIENT_MARGIN * Math.abs(full.effectiveTension);
  return [
    check('secondary-resistance', tension(itemisedTension), 'max', tension(limit), {
      now: tension(full.effectiveTension),
    }),
  ];
}

/** Each of CEMA's limits that is exceeded; if none is, the one on length stands for them all. */
function methodChecks({ conveyor: { inputs, profile } }: Solution): Check[] {
  if (inputs.method === 'iso-5048') return [];
  const limits = [
    ['length', profile.length, LONGEST, 'distance'],
    ['sag', inputs.sag, MOST_SAG, 'share'],
    ['slope', profile.steepestSlope, STEEPEST, 'share'],
  ] as const;
  const checks = limits.map(([what, value, limit, as]) =>
    check('outside-method', q(value, as), 'max', q(limit, as), { what: say(`limits.${what}`) }),
  );
  const failed = checks.filter(({ ok }) => !ok);
  return failed.length > 0 ? failed : checks.slice(0, 1);
}

function runawayChecks({ conveyor: { inputs }, tensions }: Solution): Check[] {
  const worst = greatest(tensions.cases, ({ effectiveTension }) => -effectiveTension);
  const params = { loadCase: caseName(worst), force: tension(-worst.effectiveTension) };
  const regenerative = check('regenerative', tension(worst.effectiveTension), 'min', tension(0), params);
  if (regenerative.ok || inputs.brakeForce === undefined) return [regenerative];
  return [regenerative, check('brake-too-weak', tension(inputs.brakeForce), 'min', params.force, params)];
}

function takeUpChecks({ conveyor: { inputs, profile }, tensions }: Solution): Check[] {
  if (inputs.takeUp === 'manual') {
    return [check('manual-take-up', q(profile.length, 'distance'), 'max', q(LONGEST_MANUAL, 'distance'))];
  }
  const pull = 2 * tensions.takeUpTension + inputs.takeUpFriction;
  return inputs.takeUpWeight > 0
    ? [check('take-up-too-heavy', tension(inputs.takeUpWeight), 'max', q(pull, 'largeForce', 'maximum'))]
    : [];
}

/** The grip in the load case that is nearest to slipping, and that case's name. */
function worstCase({ motion }: Solution, grips: TransientGrip[]): TransientGrip & { loadCase: Message } {
  const worst = greatest(grips, ({ needed, slack }) => needed - GRIP_MARGIN * slack);
  return { ...worstGrip(grips), loadCase: caseName(at(motion.cases, grips.indexOf(worst)).loadCase) };
}

function startChecks(solution: Solution): Check[] {
  const { start, startForce, minStartTime, cases } = solution.motion;
  if (!start) return [];
  const { needed, slack, takeUpNeeded, loadCase } = worstCase(
    solution,
    cases.flatMap((each) => each.start?.grip ?? []),
  );
  const times = cases.map((each) => {
    const spare = (each.start?.grip.greatestPull ?? 0) - each.loadCase.effectiveTension;
    return spare > 0 ? (each.movingMass * solution.conveyor.inputs.beltSpeed) / spare : start.time;
  });
  const slips = check('slips-at-start', tension(needed), 'max', tension(GRIP_MARGIN * slack), {
    tension: q(takeUpNeeded, 'largeForce', 'minimum'),
    time: q(Math.max(...times), 'time', 'minimum'),
    loadCase,
  });
  if (startForce === undefined) return [slips];
  if (minStartTime !== undefined) {
    const advised = { limit: q(minStartTime, 'time', 'minimum') };
    return [check('start-too-fast', q(start.time, 'time'), 'min', q(minStartTime, 'time'), advised), slips];
  }
  const noReserve = check('start-too-fast', tension(start.force), 'max', tension(startForce));
  return [
    { ...noReserve, advice: say('advice.no-start-reserve'), headline: say('failures.no-start-reserve') },
    slips,
  ];
}

function stopChecks(solution: Solution): Check[] {
  if (!solution.motion.brakeGrip) return [];
  const brakeGrip = worstCase(
    solution,
    solution.motion.cases.flatMap((each) => each.brakeGrip ?? []),
  );
  return [
    check('slips-at-stop', tension(brakeGrip.needed), 'max', tension(GRIP_MARGIN * brakeGrip.slack), {
      tension: q(brakeGrip.takeUpNeeded, 'largeForce', 'minimum'),
      force: q(brakeGrip.greatestPull, 'largeForce', 'maximum'),
      loadCase: brakeGrip.loadCase,
    }),
  ];
}

function beltChecks({ belt: { ratedTension }, tensions }: Solution): Check[] {
  if (ratedTension === undefined) return [];
  return [check('belt-too-weak', tension(tensions.tightest.maxTension), 'max', tension(ratedTension))];
}

export const checksOf = (solution: Solution): Check[] =>
  [
    loadChecks,
    sizeChecks,
    curveChecks,
    secondaryChecks,
    beltChecks,
    runawayChecks,
    takeUpChecks,
    startChecks,
    stopChecks,
    methodChecks,
  ]
    .flatMap((checks) => checks(solution))
    .map((each) => ({ ...each, voids: VOIDS[each.code] }))
    .sort((a, b) => BY_SEVERITY.indexOf(a.code) - BY_SEVERITY.indexOf(b.code));
