import { q } from '../../quantity/quantity';
import { lengthsFor, type Need } from '../../search/candidates';
import { listedCatalogue } from '../../search/listed';
import { say } from '../../worksheet/message';
import { searchPairs } from '../families/duty/searchPairs';
import calculator from '.';
import { tensionOf } from './fitting';
import type { Inputs } from './inputs';
import { profileNamed, PROFILES, type Profile } from './profiles';
import { designationOf, widthEntry } from './report';
import { profilesFor, pulleysOf, type Solution } from './solve';

const NAMES = PROFILES.filter(({ stockBelts }) => stockBelts.length > 0).map(({ name }) => name);

/** A profile that a pick would not take is searched only if it is the design's own, or the limits name it. */
const isWanted = (profile: Profile, { inputs, limits }: Need<Inputs>): boolean =>
  limits.sections.length < NAMES.length ||
  profile === profileNamed(inputs.profile) ||
  profilesFor(inputs).includes(profile);

export const catalogue = listedCatalogue<Solution, Inputs>({
  calculator,
  sectionNames: NAMES,
  parts: ['profile', 'pitch', 'driverTeeth', 'drivenTeeth', 'beltTeeth', 'length', 'width'],
  candidates(need) {
    const profile = profileNamed(need.section);
    if (!profile || !isWanted(profile, need)) return [];
    const { pitch } = profile;
    const lengths = profile.stockBelts.map((teeth) => teeth * pitch);
    // With no power there is nothing to pick a width by.
    const width = !need.inputs.power && need.inputs.width ? widthEntry(need.inputs.width) : null;
    return searchPairs(need, pulleysOf(profile)).flatMap((pair) =>
      lengthsFor(
        need,
        (pair.driverTeeth * pitch) / Math.PI,
        (pair.drivenTeeth * pitch) / Math.PI,
        lengths,
      ).map((length) => ({
        ...pair,
        profile: profile.name,
        beltTeeth: Math.round(length / pitch),
        width,
      })),
    );
  },
  summary(solution) {
    const { profile, loop } = solution;
    return {
      section: profile.name,
      name: [
        designationOf(solution) ??
          say('search.belt', { profile: profile.name, length: q(loop.length, 'length') }),
        say('answer.toothedPulleys', { driver: solution.driverTeeth, driven: solution.drivenTeeth }),
      ],
      smallDiameter: loop.small,
      largeDiameter: loop.large,
      centreDistance: loop.centreDistance,
      width: solution.width ?? 0,
      shaftLoad: tensionOf(solution, solution.overrides)?.shaftLoad ?? 0,
      drivenSpeed: solution.speeds?.driven ?? 0,
    };
  },
});
