import type guide from '../../../../locales/en/guide.json';
import type { TableId } from '../../../core/tables/lookup';
import type { GuideTopic } from '../../../ui/view';
import { EQUATIONS } from './equations';
import { beltLayers, conveyor, liftOff, screwTakeUp, tracking, trough } from './pictures/conveyorParts';
import { gravityTakeUp, grip, resistances, roundTheLoop, sag } from './pictures/conveyorTension';
import { elevator, hingedMotor, twoDrives } from './pictures/drives';
import { freeBody, groove, wrap } from './pictures/friction';
import { chain, coggedAndRibbed, flatAndRound, gears, timing, vBelts } from './pictures/kinds';
import { crossed, crown, idler, open } from './pictures/layouts';
import { diameters, threeLengths } from './pictures/lengths';
import { construction, joints } from './pictures/materials';
import type { Picture } from './pictures/parts';
import { quarterTurn } from './pictures/quarterTurn';
import { creep, slip } from './pictures/slip';
import { banded, double, grooves, link } from './pictures/specialBelts';
import { cones, fastAndLoose, idlerGear, stepPulleys, twoStages } from './pictures/speeds';
import { alignment, deflection, motorSlide, seating } from './pictures/tensioning';

declare module '../../../core/worksheet/message' {
  interface Texts {
    guide: typeof guide;
  }
}

/** Its title and text are under `passages` in the locale file. Each line of the text is a paragraph. */
export interface Passage {
  name: keyof (typeof guide)['passages'];
  picture?: Picture;
  equations?: string[];
  /** The lines of its text are the items of a list. */
  list?: boolean;
}

export interface Topic {
  passages: Passage[];
  calculators: string[];
  tables?: TableId[];
}

export const TOPICS: Record<GuideTopic, Topic> = {
  kinds: {
    passages: [
      { name: 'vBelts', picture: vBelts },
      { name: 'coggedAndRibbed', picture: coggedAndRibbed },
      { name: 'banded', picture: banded },
      { name: 'double', picture: double },
      { name: 'link', picture: link },
      { name: 'flatAndRound', picture: flatAndRound },
      { name: 'timing', picture: timing },
      { name: 'chain', picture: chain },
      { name: 'gears', picture: gears },
    ],
    calculators: [
      'metric-v-belt',
      'inch-v-belt',
      'ribbed-belt',
      'flat-belt',
      'timing-belt',
      'roller-chain',
      'speed-train',
      'belt-path',
      'compare-drives',
    ],
  },
  materials: {
    passages: [
      { name: 'construction', picture: construction },
      { name: 'flatMaterials', list: true },
      { name: 'joints', picture: joints },
      { name: 'pulleys', picture: grooves },
    ],
    calculators: ['flat-belt', 'belt-length'],
    tables: ['flat-belts'],
  },
  layouts: {
    passages: [
      { name: 'open', picture: open },
      { name: 'crossed', picture: crossed },
      { name: 'quarterTurn', picture: quarterTurn },
      { name: 'idler', picture: idler },
      { name: 'crown', picture: crown },
    ],
    calculators: ['belt-length', 'belt-path', 'flat-belt', 'step-pulleys'],
  },
  speeds: {
    passages: [
      { name: 'ratio', picture: twoStages, equations: EQUATIONS.ratio },
      { name: 'stepPulleys', picture: stepPulleys },
      { name: 'cones', picture: cones, equations: EQUATIONS.cones },
      { name: 'fastAndLoose', picture: fastAndLoose },
      { name: 'idlerGear', picture: idlerGear, equations: EQUATIONS.idlerGear },
    ],
    calculators: ['speed-train', 'step-pulleys', 'flat-belt'],
  },
  lengths: {
    passages: [
      { name: 'threeLengths', picture: threeLengths },
      { name: 'diameters', picture: diameters, equations: EQUATIONS.datumDiameter },
      { name: 'markings', list: true },
    ],
    calculators: ['replace-belt', 'belt-length', 'metric-v-belt', 'inch-v-belt'],
    tables: ['metric-v-belts', 'inch-v-belts'],
  },
  slip: {
    passages: [
      { name: 'creep', picture: creep, equations: EQUATIONS.creep },
      { name: 'slip', picture: slip },
      { name: 'cures', list: true },
    ],
    calculators: ['speed-train', 'belt-tension'],
  },
  tensioning: {
    passages: [
      { name: 'fitting', picture: motorSlide },
      { name: 'hingedMotor', picture: hingedMotor },
      { name: 'alignment', picture: alignment },
      { name: 'deflection', picture: deflection },
      { name: 'frequency', equations: EQUATIONS.frequency },
      { name: 'seating', picture: seating },
      { name: 'life' },
      { name: 'care', list: true },
    ],
    calculators: ['replace-belt', 'metric-v-belt', 'inch-v-belt', 'belt-tension'],
    tables: ['workshop-tension', 'shigley-v-belts'],
  },
  friction: {
    passages: [
      { name: 'wrap', picture: wrap },
      { name: 'freeBody', picture: freeBody, equations: EQUATIONS.centrifugal },
      { name: 'radial', equations: EQUATIONS.radial },
      { name: 'tangential', equations: EQUATIONS.tangential },
      { name: 'integral', equations: EQUATIONS.integral },
      { name: 'groove', picture: groove, equations: EQUATIONS.groove },
      { name: 'power', equations: EQUATIONS.power },
    ],
    calculators: ['belt-tension', 'flat-belt', 'conveyor'],
  },
  'conveyor-parts': {
    passages: [
      { name: 'conveyor', picture: conveyor },
      { name: 'trough', picture: trough },
      { name: 'beltLayers', picture: beltLayers },
      { name: 'accessories', list: true },
      { name: 'elevator', picture: elevator },
    ],
    calculators: ['conveyor', 'bucket-elevator'],
    tables: ['conveyors', 'bulk-materials'],
  },
  'conveyor-tension': {
    passages: [
      { name: 'resistances', picture: resistances, equations: EQUATIONS.resistances },
      { name: 'grip', picture: grip, equations: EQUATIONS.grip },
      { name: 'twoDrives', picture: twoDrives, equations: EQUATIONS.twoDrives },
      { name: 'sag', picture: sag, equations: EQUATIONS.sag },
      { name: 'roundTheLoop', picture: roundTheLoop },
      { name: 'starting', equations: EQUATIONS.starting },
    ],
    calculators: ['conveyor', 'belt-tension'],
  },
  'take-ups': {
    passages: [
      { name: 'screwTakeUp', picture: screwTakeUp },
      { name: 'gravityTakeUp', picture: gravityTakeUp, equations: EQUATIONS.counterweight },
      { name: 'bootTakeUp' },
    ],
    calculators: ['conveyor', 'bucket-elevator'],
    tables: ['conveyors'],
  },
  'conveyor-faults': {
    passages: [
      { name: 'tracking', picture: tracking },
      { name: 'liftOff', picture: liftOff },
      { name: 'faults', list: true },
      { name: 'isolation' },
    ],
    calculators: ['conveyor'],
  },
};
