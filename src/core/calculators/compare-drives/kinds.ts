import { newDesign, withoutBlanks, type Design, type Entries } from '../../design/design';
import { q, siOf, written, type Amount } from '../../quantity/quantity';
import { say, type Message, type TextKey, type Under, type Value } from '../../worksheet/message';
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
  /** The duty, as its own calculator takes it. */
  design(inputs: Inputs): Design;
  parts(results: Results, inputs: Inputs): Parts;
}

export const figure = (results: Results, ...keys: string[]): number =>
  siOf((keys.map((key) => results[key]).find((value) => value !== undefined) ?? 0) as Amount);

const driveEntries = ({ power, driverSpeed, drivenSpeed, centreDistance }: Inputs): Entries => ({
  power: written(power, 'kW'),
  driverSpeed: written(driverSpeed, 'rpm'),
  drivenSpeed: written(drivenSpeed, 'rpm'),
  centreDistance: written(centreDistance, 'mm'),
});

/** With no machine, duty or factor given, the duty is light for every kind. */
function dutyEntries(inputs: Inputs): Entries {
  const { machine, duty, hoursPerDay, serviceFactor } = inputs;
  return {
    ...driveEntries(inputs),
    machine,
    duty: duty ?? (machine || serviceFactor ? undefined : 'light'),
    hoursPerDay,
  };
}

function ownPick(calculator: string, inputs: Inputs, more: Entries = {}): Design {
  const { motorStart, serviceFactor } = inputs;
  return newDesign(calculator, {
    inputs: withoutBlanks({ ...dutyEntries(inputs), motorStart, serviceFactor, ...more }),
  });
}

const pulleys = (driver: number, driven: number): Message =>
  say('wheels.pulleys', { driver: q(driver, 'length'), driven: q(driven, 'length') });

const teeth = (results: Results): Message =>
  say('wheels.teeth', { driver: figure(results, 'driverTeeth'), driven: figure(results, 'drivenTeeth') });

const vBelt = (id: Kind['id'], family: string): Kind => ({
  id,
  calculator: 'metric-v-belt',
  slips: true,
  design: (inputs) =>
    newDesign('metric-v-belt', {
      inputs: withoutBlanks({ ...dutyEntries(inputs), startingTorque: inputs.motorStart, family }),
      overrides: inputs.serviceFactor ? { serviceFactor: inputs.serviceFactor } : undefined,
    }),
  parts(results, { driverSpeed, drivenSpeed }) {
    const [driver, driven] = drivenSpeed > driverSpeed ? ['large', 'small'] : ['small', 'large'];
    return {
      belt: say('belts.vBelts', { number: figure(results, 'beltCount'), belt: results.belt ?? '' }),
      wheels: pulleys(figure(results, `${driver}Diameter`), figure(results, `${driven}Diameter`)),
      driver: figure(results, `${driver}OutsideDiameter`),
      driven: figure(results, `${driven}OutsideDiameter`),
      width: figure(results, 'faceWidth'),
      loadKey: 'dynamicShaftLoad',
      upkeep: say(figure(results, 'beltCount') > 1 ? 'upkeep.vBelt' : 'upkeep.oneVBelt'),
    };
  },
});

/** A flat belt has no table of service factors, and takes the V-belts'. */
function flatDesign(inputs: Inputs): Design {
  const { power, machine, motorStart = 'normal', hoursPerDay = 8 } = inputs;
  const {
    serviceFactor = serviceFactorFor(inputs.duty ?? dutyOf(machine, power), motorStart, hoursPerDay).factor,
  } = inputs;
  return newDesign('flat-belt', { inputs: { ...driveEntries(inputs), serviceFactor } });
}

export const KINDS: Kind[] = [
  vBelt('v-belt', 'narrow'),
  vBelt('cogged-v-belt', 'cogged'),
  {
    id: 'ribbed-belt',
    calculator: 'ribbed-belt',
    slips: true,
    design: (inputs) => ownPick('ribbed-belt', inputs),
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
    design: (inputs) => ownPick('timing-belt', inputs),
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
    design: (inputs) => ownPick('roller-chain', inputs, { series: inputs.series }),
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
    design: flatDesign,
    parts(results) {
      const [driver, driven] = [figure(results, 'driverDiameter'), figure(results, 'drivenDiameter')];
      return {
        belt: say('belts.flat', {
          type: (results.material as Message).id ?? '',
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
