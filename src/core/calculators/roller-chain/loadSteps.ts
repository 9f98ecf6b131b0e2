import { q } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import { say } from '../../worksheet/message';
import { empirical, line, linesWith, overridden, type Step } from '../../worksheet/step';
import { known } from '../families/duty/optional';
import { isBreakingLoadEstimated } from './chains';
import { wearOf } from './drive';
import { MIN_SAFETY_FACTOR } from './findings';
import { SHAFT_FACTORS } from './fitting';
import { lubricationOf } from './limits';
import type { Solution } from './solve';
import { symbolsOf } from './symbols';

const TABLE = 'chain-ratings';

function ratingSteps(solution: Solution): Step[] {
  const { drive, overrides } = solution;
  const { rating, ratingPerStrand, chain, speeds } = drive;
  const { constants } = chain;
  const [name, factorName] = [say('results.ratingPerStrand'), say('results.strandFactor')];
  if (ratingPerStrand === undefined)
    return constants ? [] : [{ name, text: say('notes.no-rating', { chain: chain.name }) }];

  const symbols = symbolsOf(solution);
  const lines = linesWith(symbols);
  const plain = { ...symbols, n: speeds && fromSi(speeds.small, 'rpm'), p: fromSi(chain.pitch, 'in') };
  return [
    rating && constants
      ? {
          name,
          text: say('steps.rating'),
          mark: chain.british || chain.standIn ? 'estimate' : undefined,
          figure: 'rating',
          lookup: {
            table: TABLE,
            head: [say('results.chain'), say('steps.plateConstant'), say('steps.rollerConstant')],
            rows: [[chain.standIn ?? chain.name, constants.plateConstant, constants.rollerConstant]],
          },
          lines: [
            empirical('P_a = K_1*z^1.08*n^0.9*p^(3 - 0.07*p)', plain),
            empirical('P_b = 1000*K_r*z^1.5*p^0.8/n^1.5', plain),
            ...lines('P_1 = min(P_a, P_b)'),
          ],
        }
      : overridden(name, 'P_1', q(ratingPerStrand, 'power')),
    overrides.strandFactor
      ? overridden(factorName, 'K_j', drive.strandFactor)
      : {
          name: factorName,
          lookup: {
            table: 'roller-chains',
            head: [say('results.strands'), factorName],
            rows: [[drive.strands, drive.strandFactor]],
          },
          lines: lines('K_j'),
        },
    { name: say('results.ratedPower'), lines: lines('P_r = K_j*P_1') },
  ];
}

function strengthSteps(solution: Solution): Step[] {
  const { chain, strands, load, smallTeeth } = solution.drive;
  if (!load?.galling) return [];
  const lines = linesWith(symbolsOf(solution));
  const listed = strands > 1 && chain.constants?.breakingKn;
  const estimated = isBreakingLoadEstimated(chain, strands);
  const plain = {
    p: fromSi(chain.pitch, 'in'),
    z: smallTeeth,
    F_j: fromSi(load.pull / strands, 'lbf'),
    g: load.galling.base,
    n_g: q(load.galling.speed, 'rpm'),
  };
  return [
    {
      name: say('results.safetyFactor'),
      text: estimated ? say('steps.strandsAdded') : listed ? say('steps.strandsListed') : undefined,
      mark: estimated ? 'estimate' : undefined,
      lines: lines(listed ? 'F_B' : 'F_B = j*F_1', 'S = F_B/F'),
    },
    {
      name: say('results.dynamicSafetyFactor'),
      text: load.leastSafetyFactor
        ? say('steps.leastSafety')
        : say('steps.noLeastSafety', { least: MIN_SAFETY_FACTOR }),
      lines: lines('F_t = F + j*m*v^2', 'S_d = F_B/(K_s*F_t)', ...(load.leastSafetyFactor ? ['S_min'] : [])),
    },
    {
      name: say('results.gallingSpeed'),
      text: say('steps.galling'),
      lines: plain.g
        ? [
            empirical('g = 82.5/(7.95^p*1.0278^z*1.323^(F_j/1000))', plain),
            empirical('n_g = 1000*g^(1/(1.59*log10(p) + 1.873))', plain),
          ]
        : [line('n_g', plain)],
    },
  ];
}

function wearStep(solution: Solution): Step | undefined {
  const wear = wearOf(solution.drive);
  if (!wear) return undefined;
  const [A, p_0] = [q(wear.bearingArea, 'area'), known(wear.tablePressure, 'stress')];
  const lines = linesWith({
    ...symbolsOf(solution),
    A,
    p_0,
    λ: wear.frictionFactor,
    p_j: q(wear.pressure, 'stress'),
    p_a: known(wear.allowable, 'stress'),
  });
  return {
    name: say('results.jointPressure'),
    text: say(p_0 ? 'steps.wear' : 'notes.wear-not-advised'),
    lookup: p_0 && {
      table: TABLE,
      head: [say('steps.bearingArea'), say('steps.tablePressure'), say('steps.frictionFactor')],
      rows: [[A, p_0, wear.frictionFactor]],
    },
    lines: lines('p_j = F_t/(j*A)', ...(p_0 ? ['p_a = p_0*λ/K_s'] : [])),
  };
}

function lubricationStep({ drive: { chain, speeds } }: Solution): Step | undefined {
  if (!speeds) return undefined;
  const { method, dripUpTo, bathUpTo } = lubricationOf(chain.pitch, speeds.chain);
  return {
    name: say('results.lubrication'),
    text: say('steps.lubrication', { drip: q(dripUpTo, 'velocity'), bath: q(bathUpTo, 'velocity') }),
    lookup: {
      table: TABLE,
      head: [say('results.chainSpeed'), say('results.lubrication')],
      rows: [[q(speeds.chain, 'velocity'), say(`lubrication.${method}`)]],
    },
  };
}

/** The steps that need a speed, and most of them a power. */
export function loadSteps(solution: Solution): Step[] {
  const { load, service } = solution.drive;
  const lines = linesWith({
    ...symbolsOf(solution),
    F_s: load && q(SHAFT_FACTORS[1] * service.factor * load.pull, 'force'),
  });
  return [
    ...ratingSteps(solution),
    load && { name: say('results.pull'), text: say('steps.pull'), lines: lines('F = P/v') },
    ...strengthSteps(solution),
    wearStep(solution),
    lubricationStep(solution),
    load && { name: say('results.shaftLoad'), text: say('steps.shaftLoad'), lines: lines('F_s = 1.2*K_s*F') },
  ].filter((step) => !!step);
}
