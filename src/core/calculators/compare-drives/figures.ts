import { q } from '../../quantity/quantity';
import { term, type Message, type Value } from '../../worksheet/message';
import type { Drive, Entry } from './solve';

export const kindName = ({ kind }: Entry): Message => term(kind, `kinds.${kind}`);

/** The results: each is a list, with an item for every kind that has a drive. */
export const FIGURES = [
  'belts',
  'wheels',
  'centreDistances',
  'overallLengths',
  'heights',
  'widths',
  'shaftLoads',
  'drivenSpeeds',
  'speedErrors',
  'serviceFactors',
  'slips',
  'upkeep',
] as const;
export type FigureKey = (typeof FIGURES)[number];

export const figuresOf = ({ slips }: Entry, drive: Drive): Record<FigureKey, Value> => ({
  belts: drive.belt,
  wheels: drive.wheels,
  centreDistances: q(drive.centreDistance, 'length', slips ? 'tape' : 'toothedCentres'),
  overallLengths: q(drive.overallLength, 'length', 'tape'),
  heights: q(Math.max(drive.driver, drive.driven), 'length', 'tape'),
  widths: q(drive.width, 'length'),
  shaftLoads: q(drive.shaftLoad, 'force'),
  drivenSpeeds: q(drive.drivenSpeed, 'rotation'),
  speedErrors: q(drive.speedError, 'share'),
  serviceFactors: drive.serviceFactor,
  slips: slips ? term('creep', 'slips.creep') : term('none', 'slips.none'),
  upkeep: drive.upkeep,
});
