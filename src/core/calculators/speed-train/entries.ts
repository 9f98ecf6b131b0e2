import { isBlank, isRecord, withoutBlanks, type Entries } from '../../design/design';
import { placesOf, type Place } from './places';

const stagesOf = ({ stages }: Entries): Entries[] =>
  Array.isArray(stages) ? stages.map((stage) => (isRecord(stage) ? stage : {})) : [];

/** Every place of a design that is still being typed, and those that are empty with no stage ratio to fill them. */
export function placesIn(entries: Entries): { all: Place[]; empty: Place[] } {
  const stages = stagesOf(entries);
  const all = placesOf(stages.length);
  const entryAt = (place: Place): unknown =>
    place.stage === undefined ? entries[place.path] : stages[place.stage]?.[place.wheel];
  const hasRatio = ({ stage }: Place): boolean => stage !== undefined && !isBlank(stages[stage]?.ratio);
  return { all, empty: all.filter((place) => isBlank(entryAt(place)) && !hasRatio(place)) };
}

/** The design's entries with one place changed. Null empties it. A size that is set or sought displaces its stage's ratio. */
export function withEntry(entries: Entries, place: Place, entry: unknown): Entries {
  if (place.stage === undefined) return { ...entries, [place.path]: entry };
  const stages = stagesOf(entries).map((stage, index) =>
    index === place.stage ? withoutBlanks({ ...stage, ratio: null, [place.wheel]: entry }) : stage,
  );
  return { ...entries, stages };
}
