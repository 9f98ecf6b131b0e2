import { wrapFactorStep } from '../../families/handling/wrapFactorStep';
import { q } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { linesWith, type Step } from '../../../worksheet/step';
import { caseName, tension } from '../amounts';
import { LOW_FRICTION } from '../loadCases';
import { sidesOf, valueAt } from '../route';
import type { Solution } from '../solve';
import { sagTensionOf } from '../walk';
import { courseNote } from './course';
import { stationName } from './stationName';
import { symbolsOf } from './symbols';

function dualDriveSteps(solution: Solution): Step[] {
  const { dualDrive, tensions } = solution;
  if (!dualDrive) return [];
  const { firstFactor, secondFactor, firstShare, secondShare } = dualDrive;
  const pull = tensions.full.effectiveTension;
  const lines = linesWith({
    ...symbolsOf(solution),
    C_1: firstFactor,
    C_2: secondFactor,
    s_1: q(firstShare, 'share'),
    s_2: q(secondShare, 'share'),
    T_e_1: tension(firstShare * pull),
    T_e_2: tension(secondShare * pull),
  });
  return [
    {
      name: say('steps.dualDrive'),
      text: say('steps.dualDriveText'),
      lines: lines('s_2 = C_1/(1 + C_1 + C_2)', 's_1 = 1 - s_2', 'T_e_1 = s_1*T_e', 'T_e_2 = s_2*T_e'),
    },
  ];
}

/** Each of two drives apart, with what it pulls and what it needs to grip in every load case. */
function apartStep({ drives, route, tensions }: Solution): Step {
  return {
    name: say('steps.grip'),
    text: say('steps.apartText', {
      first: q(at(drives, 0).share, 'share'),
      second: q(at(drives, 1).share, 'share'),
    }),
    lookup: {
      head: [
        say('results.loadCases'),
        say('figures.drive'),
        say('steps.pull'),
        say('steps.grip'),
        say('results.slackTension'),
      ],
      rows: tensions.cases.flatMap((each) =>
        drives.map(({ share, wrap }, index) => {
          const pull = share * each.effectiveTension;
          const slack = Math.min(...sidesOf(route, index).map((station) => at(each.tensions, station)));
          return [caseName(each), index + 1, ...[pull, wrap.factor * Math.abs(pull), slack].map(tension)];
        }),
      ),
    },
  };
}

function limitSteps(solution: Solution): Step[] {
  const { conveyor, tensions, wrap, drives } = solution;
  const lines = linesWith({
    ...symbolsOf(solution),
    T_g: tension(wrap.factor * Math.abs(tensions.full.effectiveTension)),
    δ: q(conveyor.inputs.sag, 'share'),
    T_s_c: tension(sagTensionOf(conveyor, 'carry', true)),
    T_s_r: tension(sagTensionOf(conveyor, 'return', false)),
  });
  return [
    drives.length > 1
      ? apartStep(solution)
      : { name: say('steps.grip'), text: say('steps.gripText'), lines: lines('T_g = C_w*abs(T_e)') },
    {
      name: say('steps.sag'),
      text: say('steps.sagText'),
      lines: lines('T_s_c = S_c*g*(W_b + W_m)/(8*δ)', 'T_s_r = S_r*g*W_b/(8*δ)'),
    },
  ];
}

function loadCaseStep(solution: Solution): Step {
  const { cases, governing, condition, site } = solution.tensions;
  const slippery = cases.some(({ frictionScale }) => frictionScale !== 1);
  return {
    name: say('steps.loadCases'),
    text: say('steps.loadCasesText', {
      place: site.besideDrive
        ? say('places.besideDrive')
        : say('places.onReturn', { distance: q(site.distance, 'distance') }),
      loadCase: caseName(governing),
      condition: say(`conditions.${condition}`),
      more: slippery ? say('steps.lowFriction', { scale: LOW_FRICTION }) : say('steps.noLowFriction'),
    }),
    lookup: {
      head: [
        say('results.loadCases'),
        say('results.effectiveTension'),
        say('steps.forGrip'),
        say('steps.forSag'),
        say('steps.highest'),
      ],
      rows: cases.map((each) => [
        caseName(each),
        ...[each.effectiveTension, each.forGrip, each.forSag, each.maxTension].map(tension),
      ]),
    },
    lines: linesWith(symbolsOf(solution))('T_u', 'T_max'),
    course:
      solution.conveyor.inputs.takeUpDistance === undefined
        ? undefined
        : courseNote(solution, 'takeUpTension'),
  };
}

function walkStep(solution: Solution): Step {
  const { route, tensions, drives } = solution;
  const { full, tailTension, headTension } = tensions;
  const rows = route.flatMap((station, index) => {
    const here = at(full.tensions, index);
    const change = index === 0 ? 0 : at(full.gains, index) - at(full.gains, index - 1);
    if (change === 0 && index > 0 && station.past !== 'flight') return [];
    return [
      [
        stationName(station),
        q(station.distance, 'distance'),
        index === 0 ? '' : tension(change),
        tension(here),
      ],
    ];
  });
  return {
    name: say('steps.walk'),
    text: say(drives.length > 1 ? 'steps.walkApartText' : 'steps.walkText'),
    lookup: {
      head: [say('steps.station'), say('figures.distance'), say('steps.change'), say('figures.tension')],
      rows,
    },
    lines: linesWith({ ...symbolsOf(solution), T_t: tension(tailTension), T_h: tension(headTension) })(
      'T_2',
      drives.length > 1 ? 'T_1' : 'T_1 = T_2 + abs(T_e)',
      'T_t',
      'T_h',
    ),
    course: courseNote(solution, 'tailTension'),
    figure: 'tensionBand',
  };
}

function pointSteps({ conveyor, route, tensions }: Solution): Step[] {
  const distance = conveyor.inputs.pointDistance;
  if (distance === undefined) return [];
  return [
    {
      name: say('steps.point', { distance: q(distance, 'distance') }),
      text: say('steps.pointText'),
      lookup: {
        head: [say('results.loadCases'), say('runs.carry'), say('runs.return')],
        rows: tensions.cases.map((each) => [
          caseName(each),
          ...(['carry', 'return'] as const).map((run) =>
            tension(valueAt(route, each.tensions, { run, distance })),
          ),
        ]),
      },
    },
  ];
}

export const tensionSteps = (solution: Solution): Step[] => [
  ...solution.drives.map(({ wrap }) => wrapFactorStep(wrap)),
  ...dualDriveSteps(solution),
  ...limitSteps(solution),
  loadCaseStep(solution),
  walkStep(solution),
  ...pointSteps(solution),
];
