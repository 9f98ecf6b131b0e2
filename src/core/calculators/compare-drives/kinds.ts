import { newDesign, withoutBlanks, type Design, type Entries } from '../../design/design';
import { q, siOf, written, type Amount } from '../../quantity/quantity';
import { pairsFor } from '../../search/candidates';
import type { Limits } from '../../search/limits';
import { MAX_SPEED_ERROR } from '../../search/tolerances';
import { say, type Message, type TextKey, type Under, type Value } from '../../worksheet/message';
import { FLAT_DIAMETERS, flatEntries, hasRoom, POLYAMIDE_TYPES } from '../families/friction/flatParts';
import { dutyOf, serviceFactorFor } from '../families/v-belt/serviceFactor';
import type { Inputs } from './form';

/** A calculator's results, by their released keys. */
type Results = Record<string, Value>;

/** What is read from a kind's results. The sizes are in metres. */
export interface Parts {
  belt: Value;
  wheels: Message;
  /** Over the rims or the teeth. */
  driver: number;
  driven: number;
  width: number;
  /** The key of the result that is its shaft load. */
  loadKey: string;
  upkeep: Message;
}

export interface Kind {
  id: Under<'kinds'>;
  calculator: string;
  /** It drives by friction, and so creeps under load. */
  slips: boolean;
  /** Lists of designs to try. The first list with one that passes is taken, and of it the narrowest. */
  designs(inputs: Inputs): Design[][];
  /** Its calculator sets no limit to the width, so here it may be no wider than its small pulley. */
  limitsWidth?: boolean;
  parts(results: Results, design: Design, inputs: Inputs): Parts;
}

export const figure = (results: Results, ...keys: string[]): number =>
  siOf((keys.map((key) => results[key]).find((value) => value !== undefined) ?? 0) as Amount);

const motorEntries = ({ power, driverSpeed }: Inputs): Entries => ({
  power: written(power, 'kW'),
  driverSpeed: written(driverSpeed, 'rpm'),
});

/** With no machine, duty or factor given, the duty is light for every kind. */
function dutyEntries(inputs: Inputs): Entries {
  const { machine, duty, hoursPerDay, serviceFactor } = inputs;
  return {
    ...motorEntries(inputs),
    drivenSpeed: written(inputs.drivenSpeed, 'rpm'),
    centreDistance: written(inputs.centreDistance, 'mm'),
    machine,
    duty: duty ?? (machine || serviceFactor ? undefined : 'light'),
    hoursPerDay,
  };
}

const ownPick = (calculator: string, inputs: Inputs, more: Entries = {}): Design[][] => {
  const { motorStart, serviceFactor } = inputs;
  return [
    [
      newDesign(calculator, {
        inputs: withoutBlanks({ ...dutyEntries(inputs), motorStart, serviceFactor, ...more }),
      }),
    ],
  ];
};

const pulleys = (driver: number, driven: number): Message =>
  say('wheels.pulleys', { driver: q(driver, 'length'), driven: q(driven, 'length') });

const teeth = (results: Results): Message =>
  say('wheels.teeth', { driver: figure(results, 'driverTeeth'), driven: figure(results, 'drivenTeeth') });

const vBelt = (id: Kind['id'], family: string): Kind => ({
  id,
  calculator: 'metric-v-belt',
  slips: true,
  designs: (inputs) => [
    [
      newDesign('metric-v-belt', {
        inputs: withoutBlanks({ ...dutyEntries(inputs), startingTorque: inputs.motorStart, family }),
        overrides: inputs.serviceFactor ? { serviceFactor: inputs.serviceFactor } : undefined,
      }),
    ],
  ],
  parts(results, _, { driverSpeed, drivenSpeed }) {
    const [driver, driven] = drivenSpeed > driverSpeed ? ['large', 'small'] : ['small', 'large'];
    return {
      belt: say('belts.vBelts', { number: figure(results, 'beltCount'), belt: results.belt ?? '' }),
      wheels: pulleys(figure(results, `${driver}Diameter`), figure(results, `${driven}Diameter`)),
      driver: figure(results, `${driver}OutsideDiameter`),
      driven: figure(results, `${driven}OutsideDiameter`),
      width: figure(results, 'faceWidth'),
      loadKey: 'dynamicShaftLoad',
      upkeep: say('upkeep.vBelt'),
    };
  },
});

/** The belt speed, m/s, that a flat belt's pulleys are chosen for. */
const FLAT_SPEED = 20;

/** For each pair of R20 pulleys that has room, the nearest to 20 m/s first: every polyamide type. */
function flatDesigns(inputs: Inputs): Design[][] {
  const {
    power,
    driverSpeed,
    drivenSpeed,
    centreDistance,
    machine,
    motorStart = 'normal',
    hoursPerDay = 8,
  } = inputs;
  // A flat belt has no table of service factors, and takes the V-belts'.
  const {
    serviceFactor = serviceFactorFor(inputs.duty ?? dutyOf(machine, power), motorStart, hoursPerDay).factor,
  } = inputs;
  const need = { ratio: driverSpeed / drivenSpeed, limits: { maxSpeedError: MAX_SPEED_ERROR } as Limits };
  const miss = ([driver]: [number, number]): number => Math.abs(Math.PI * driver * driverSpeed - FLAT_SPEED);
  const shared = { ...motorEntries(inputs), serviceFactor };
  return pairsFor(need, FLAT_DIAMETERS)
    .filter((pair) => hasRoom(pair, centreDistance))
    .sort((a, b) => miss(a) - miss(b))
    .map((pair) =>
      POLYAMIDE_TYPES.map((type) =>
        newDesign('flat-belt', { inputs: { ...shared, ...flatEntries(type, pair, centreDistance) } }),
      ),
    );
}

export const KINDS: Kind[] = [
  vBelt('v-belt', 'narrow'),
  vBelt('cogged-v-belt', 'cogged'),
  {
    id: 'ribbed-belt',
    calculator: 'ribbed-belt',
    slips: true,
    designs: (inputs) => ownPick('ribbed-belt', inputs),
    parts(results) {
      const [driver, driven] = [figure(results, 'driverDiameter'), figure(results, 'drivenDiameter')];
      return {
        belt: results.belt ?? '',
        wheels: pulleys(driver, driven),
        driver,
        driven,
        width: figure(results, 'width'),
        loadKey: 'shaftLoad',
        upkeep: say('upkeep.tension'),
      };
    },
  },
  {
    id: 'timing-belt',
    calculator: 'timing-belt',
    slips: false,
    designs: (inputs) => ownPick('timing-belt', inputs),
    parts: (results) => ({
      belt:
        results.designation ??
        say('belts.timing', { profile: results.profile ?? '', teeth: figure(results, 'beltTeeth') }),
      wheels: teeth(results),
      driver: figure(results, 'driverOutsideDiameter', 'driverDiameter'),
      driven: figure(results, 'drivenOutsideDiameter', 'drivenDiameter'),
      width: figure(results, 'width'),
      loadKey: 'staticShaftLoad',
      upkeep: say('upkeep.timing'),
    }),
  },
  {
    id: 'roller-chain',
    calculator: 'roller-chain',
    slips: false,
    designs: (inputs) => ownPick('roller-chain', inputs, { series: inputs.series }),
    parts: (results) => ({
      belt: say('belts.chain', {
        chain: `${results.chain as string}-${figure(results, 'strands')}`,
        links: figure(results, 'links'),
      }),
      wheels: teeth(results),
      driver: figure(results, 'driverTipDiameter', 'driverDiameter'),
      driven: figure(results, 'drivenTipDiameter', 'drivenDiameter'),
      width: figure(results, 'widthOverTeeth'),
      loadKey: 'shaftLoad',
      upkeep: say(`upkeep.${(results.lubrication as Message).id}` as TextKey),
    }),
  },
  {
    id: 'flat-belt',
    calculator: 'flat-belt',
    slips: true,
    designs: flatDesigns,
    limitsWidth: true,
    parts(results, { inputs }) {
      // Its entries are in millimetres, and no result repeats them.
      const [driver = 0, driven = 0] = [inputs.driverDiameter, inputs.drivenDiameter].map(
        (entry) => parseFloat(String(entry)) / 1000,
      );
      return {
        belt: say('belts.flat', {
          type: String(inputs.material),
          length: q(figure(results, 'length'), 'length', 'tape'),
        }),
        wheels: pulleys(driver, driven),
        driver,
        driven,
        width: figure(results, 'width'),
        loadKey: 'shaftLoad',
        upkeep: say('upkeep.tension'),
      };
    },
  },
];
