import { q } from '../../quantity/quantity';
import { check, type Check } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { caseName, tension } from './amounts';
import { LONGEST, STEEPEST } from './flexure';
import { GRIP_MARGIN } from './motion';
import type { Solution } from './solve';
import { LONGEST_MANUAL } from './takeUp';
import { greatest } from './tensions';

/** CEMA's factors hold up to this sag, as a share of the idler spacing. */
const MOST_SAG = 0.03;

/** The gravest first: a runaway, then a broken belt, a load that is not carried, slip, and lastly the method's range. */
const BY_SEVERITY: Check['code'][] = [
  'brake-too-weak',
  'belt-too-weak',
  'over-capacity',
  'too-steep',
  'regenerative',
  'start-too-fast',
  'slips-at-stop',
  'slips-at-start',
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

function startChecks({ conveyor, tensions, motion }: Solution): Check[] {
  const { start, startForce, minStartTime, movingMass } = motion;
  if (!start) return [];
  const { needed, slack, takeUpNeeded, greatestPull } = start.grip;
  const spare = greatestPull - tensions.full.effectiveTension;
  const slips = check('slips-at-start', tension(needed), 'max', tension(GRIP_MARGIN * slack), {
    tension: q(takeUpNeeded, 'largeForce', 'minimum'),
    time: q(spare > 0 ? (movingMass * conveyor.inputs.beltSpeed) / spare : start.time, 'time', 'minimum'),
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

function stopChecks({ motion: { brakeGrip } }: Solution): Check[] {
  if (!brakeGrip) return [];
  return [
    check('slips-at-stop', tension(brakeGrip.needed), 'max', tension(GRIP_MARGIN * brakeGrip.slack), {
      tension: q(brakeGrip.takeUpNeeded, 'largeForce', 'minimum'),
      force: q(brakeGrip.greatestPull, 'largeForce', 'maximum'),
    }),
  ];
}

function beltChecks({ belt: { ratedTension }, tensions }: Solution): Check[] {
  if (ratedTension === undefined) return [];
  return [check('belt-too-weak', tension(tensions.tightest.maxTension), 'max', tension(ratedTension))];
}

export const checksOf = (solution: Solution): Check[] =>
  [loadChecks, beltChecks, runawayChecks, takeUpChecks, startChecks, stopChecks, methodChecks]
    .flatMap((checks) => checks(solution))
    .map((each) => ({ ...each, voids: VOIDS[each.code] }))
    .sort((a, b) => BY_SEVERITY.indexOf(a.code) - BY_SEVERITY.indexOf(b.code));
