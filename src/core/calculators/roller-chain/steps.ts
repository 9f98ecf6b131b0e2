import { q, type Quantity } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import { say, type Message } from '../../worksheet/message';
import { empirical, linesWith, overridden, type Step, type Symbols } from '../../worksheet/step';
import { serviceSteps } from '../families/duty/steps';
import { designationOf } from './report';
import { PICKED_STRANDS, type Solution } from './solve';

const TABLE = 'roller-chains';
const length = (si: number): Quantity => q(si, 'length');
const power = (si: number | undefined): Quantity | undefined =>
  si === undefined ? undefined : q(si, 'power');

function symbolsOf({ inputs, drive }: Solution): Symbols {
  const { chain, layout } = drive;
  return {
    P: power(inputs.power),
    K_s: drive.serviceFactor,
    P_d: power(drive.designPower),
    z_1: inputs.driverTeeth,
    z_2: inputs.drivenTeeth,
    z: drive.smallTeeth,
    i: drive.ratio,
    n_1: q(inputs.driverSpeed, 'rotation'),
    n_2: q(drive.drivenSpeed, 'rotation'),
    p: length(chain.pitch),
    d_r: length(chain.rollerDiameter),
    d_1: length(layout.driver.pitchDiameter),
    d_2: length(layout.driven.pitchDiameter),
    d_a1: length(layout.driver.tipDiameter),
    d_a2: length(layout.driven.tipDiameter),
    k: layout.differenceTerm,
    C_0: inputs.centreDistance === undefined ? undefined : length(inputs.centreDistance),
    X_0: layout.wanted?.linksNeeded,
    X: layout.links,
    L: length(layout.links * chain.pitch),
    a: layout.freeLinks,
    C: length(layout.centreDistance),
    θ: q(layout.smallWrap, 'angle'),
    v: q(drive.chainSpeed, 'velocity'),
    δ: q(drive.speedVariation, 'share'),
    P_a: drive.rating && q(drive.rating.linkPlates, 'hp'),
    P_b: drive.rating && q(drive.rating.rollers, 'hp'),
    P_1: power(drive.ratingPerStrand),
    K_j: drive.strandFactor,
    P_r: power(drive.ratedPower),
    j: drive.strands,
    F: q(drive.pull, 'force'),
    F_1: q(chain.breakingLoad, 'force'),
    F_B: q(drive.breakingLoad, 'force'),
    S: drive.safetyFactor,
  };
}

function howChosen({ inputs, drive }: Solution): Message {
  const params = { chain: designationOf(drive), most: PICKED_STRANDS.length };
  if (!inputs.chain) return say(inputs.strands ? 'steps.pitchPicked' : 'steps.chainPicked', params);
  const strandsPicked = !inputs.strands && drive.ratedPower !== undefined;
  return say(strandsPicked ? 'steps.strandsPicked' : 'steps.chainGiven', params);
}

function chainStep(solution: Solution): Step {
  const { chain } = solution.drive;
  return {
    name: say('results.chain'),
    text: howChosen(solution),
    lookup: {
      table: TABLE,
      head: [say('results.pitch'), say('steps.roller'), say('steps.strandBreaks')],
      rows: [[length(chain.pitch), length(chain.rollerDiameter), q(chain.breakingLoad, 'force')]],
    },
    lines: linesWith(symbolsOf(solution))('p', 'j'),
  };
}

function layoutSteps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  const given = solution.inputs.links !== undefined;
  return [
    {
      name: say('steps.pitchDiameters'),
      lines: lines('d_1 = p/sin(π/z_1)', 'd_2 = p/sin(π/z_2)'),
    },
    {
      name: say('steps.tipDiameters'),
      text: say('steps.tips'),
      lines: lines('d_a1 = d_1 + 1.25*p - d_r', 'd_a2 = d_2 + 1.25*p - d_r'),
    },
    {
      name: say('results.links'),
      text: say(given ? 'steps.linksGiven' : 'steps.linksRounded'),
      lines: lines(
        'k = ((z_2 - z_1)/(2*π))^2',
        ...(solution.drive.layout.wanted ? ['X_0 = 2*C_0/p + (z_1 + z_2)/2 + k*p/C_0'] : []),
        given ? 'X' : 'X = 2*ceil(X_0/2)',
        'L = X*p',
      ),
    },
    {
      name: say('results.centreDistance'),
      text: say('steps.centres'),
      lines: lines('a = X - (z_1 + z_2)/2', 'C = p/4*(a + sqrt(a^2 - 8*k))'),
    },
    { name: say('results.smallWrap'), lines: lines('θ = π - 2*asin(abs(d_2 - d_1)/(2*C))') },
  ];
}

function ratingSteps(solution: Solution): Step[] {
  const { drive, overrides } = solution;
  const { rating, ratingPerStrand, chain } = drive;
  const [name, factorName] = [say('results.ratingPerStrand'), say('results.strandFactor')];
  if (ratingPerStrand === undefined) return [{ name, text: say('notes.no-rating', { chain: chain.name }) }];

  const symbols = symbolsOf(solution);
  const lines = linesWith(symbols);
  const plain = { ...symbols, n: fromSi(drive.smallSpeed, 'rpm'), p: fromSi(chain.pitch, 'in') };
  return [
    rating
      ? {
          name,
          text: say('steps.rating'),
          figure: 'rating',
          lines: [
            empirical('P_a = 0.004*z^1.08*n^0.9*p^(3 - 0.07*p)', plain),
            empirical('P_b = 17000*z^1.5*p^0.8/n^1.5', plain),
            ...lines('P_1 = min(P_a, P_b)'),
          ],
        }
      : overridden(name, 'P_1', q(ratingPerStrand, 'power')),
    overrides.strandFactor
      ? overridden(factorName, 'K_j', drive.strandFactor)
      : {
          name: factorName,
          lookup: {
            table: TABLE,
            head: [say('results.strands'), factorName],
            rows: [[drive.strands, drive.strandFactor]],
          },
          lines: lines('K_j'),
        },
    { name: say('results.ratedPower'), lines: lines('P_r = K_j*P_1') },
  ];
}

export function steps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  const multiple = solution.drive.strands > 1;
  return [
    ...serviceSteps(solution.drive.service, solution.inputs.power),
    { name: say('results.drivenSpeed'), lines: lines('i = z_2/z_1', 'n_2 = n_1/i') },
    chainStep(solution),
    ...layoutSteps(solution),
    { name: say('results.chainSpeed'), lines: lines('v = z_1*p*n_1') },
    {
      name: say('results.speedVariation'),
      text: say('steps.chordal'),
      lines: lines('z = min(z_1, z_2)', 'δ = π/z*tan(π/(2*z))'),
    },
    ...ratingSteps(solution),
    { name: say('results.pull'), text: say('steps.pull'), lines: lines('F = P/v') },
    {
      name: say('results.safetyFactor'),
      text: multiple ? say('steps.strandsAdded') : undefined,
      mark: multiple ? 'estimate' : undefined,
      lines: lines('F_B = j*F_1', 'S = F_B/F'),
    },
  ];
}
