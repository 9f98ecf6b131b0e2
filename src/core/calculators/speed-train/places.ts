import { say, type Message } from '../../worksheet/message';

export type Wheel = 'driver' | 'driven';

/** A value that may be the unknown. `path` is its field. */
export type Place = { path: 'inputSpeed' | 'outputSpeed'; stage?: undefined } | WheelPlace;
export type WheelPlace = { path: string; stage: number; wheel: Wheel };

export const wheelPlace = (stage: number, wheel: Wheel): WheelPlace => ({
  path: `stages.${stage}.${wheel}`,
  stage,
  wheel,
});

export const placesOf = (stageCount: number): Place[] => [
  { path: 'outputSpeed' },
  { path: 'inputSpeed' },
  ...Array.from({ length: stageCount }, (_, stage) =>
    (['driver', 'driven'] as const).map((wheel) => wheelPlace(stage, wheel)),
  ).flat(),
];

export const placeName = (place: Place): Message =>
  place.stage === undefined
    ? say(`results.${place.path}`)
    : say(`places.${place.wheel}`, { stage: place.stage + 1 });
