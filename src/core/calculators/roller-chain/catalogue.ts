import { written } from '../../quantity/quantity';
import type { Need } from '../../search/candidates';
import { listedCatalogue } from '../../search/listed';
import { say } from '../../worksheet/message';
import { searchPairs } from '../families/duty/searchPairs';
import calculator from '.';
import { CHAINS, SERIES, seriesOf } from './chains';
import { rimOf, SHAFT_FACTORS } from './fitting';
import type { Inputs } from './inputs';
import { bySize } from './layout';
import { designationOf } from './report';
import { SPROCKETS, type Solution } from './solve';

const NAMES = [...SERIES.ansi, ...SERIES['iso-b']].map(({ name }) => name);

/** Sprockets with fewer teeth run roughly, so they are not offered. */
const SMOOTH_SPROCKETS = { ...SPROCKETS, small: SPROCKETS.small.filter((teeth) => teeth >= 17) };

/** The design's own series is searched, unless the limits name the chains. */
function isWanted({ section, inputs, limits }: Need<Inputs>): boolean {
  if (limits.sections.length < NAMES.length) return true;
  const chain = CHAINS.find(({ name }) => name === inputs.chain?.split('-')[0]);
  const series = chain ? seriesOf(chain) : SERIES[inputs.series ?? 'ansi'];
  return series.some(({ name }) => name === section);
}

export const catalogue = listedCatalogue<Solution, Inputs>({
  calculator,
  sectionNames: NAMES,
  parts: ['chain', 'pitch', 'strands', 'driverTeeth', 'drivenTeeth', 'links'],
  candidates: (need) =>
    (isWanted(need) ? searchPairs(need, SMOOTH_SPROCKETS) : []).flatMap((pair) =>
      need.distances.map((distance) => ({
        ...pair,
        chain: need.section,
        centreDistance: written(distance, 'mm'),
      })),
    ),
  summary({ drive }) {
    const { chain, layout, load } = drive;
    const [small, large] = bySize(layout);
    const rim = rimOf(drive);
    return {
      section: NAMES.find((name) => name === chain.otherName) ?? chain.name,
      name: [
        say('search.chain', {
          chain: designationOf(drive),
          links: say('answer.links', { count: layout.links }),
        }),
        say('answer.sprockets', { driver: drive.driverTeeth, driven: drive.drivenTeeth }),
      ],
      smallDiameter: small.pitchDiameter,
      largeDiameter: large.pitchDiameter,
      centreDistance: layout.centreDistance,
      // Where the spacing of the rows is not listed, they are taken a pitch apart.
      width: rim ? (rim.widthOverTeeth ?? rim.toothWidth + (drive.strands - 1) * chain.pitch) : 0,
      shaftLoad: SHAFT_FACTORS[1] * drive.service.factor * (load?.pull ?? 0),
      drivenSpeed: drive.speeds?.driven ?? 0,
    };
  },
});
