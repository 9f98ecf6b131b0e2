import { say, type Message } from '../../worksheet/message';

export type Wheel = 'driver' | 'driven';

/** A value that may be the unknown. `path` is its field. */
export type Place =
  { path: 'inputSpeed' | 'outputSpeed'; stage?: undefined } | { path: string; stage: number; wheel: Wheel };

export const placesOf = (stageCount: number): Place[] => [
  { path: 'outputSpeed' },
  { path: 'inputSpeed' },
  ...Array.from({ length: stageCount }, (_, stage) =>
    (['driver', 'driven'] as const).map((wheel) => ({ path: `stages.${stage}.${wheel}`, stage, wheel })),
  ).flat(),
];

export const placeName = (place: Place): Message =>
  place.stage === undefined
    ? say(`results.${place.path}`)
    : say(`places.${place.wheel}`, { stage: place.stage + 1 });
