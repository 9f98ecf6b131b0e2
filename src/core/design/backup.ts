import { problem, type Problem } from '../worksheet/findings';
import { FORMAT, isRecord, LIMITS, type Design } from './design';
import { readJson } from './file';
import { restoreDesign } from './restore';

/** A design as it was saved at one time. */
export interface Version {
  design: Design;
  /** ISO 8601, in UTC. */
  savedAt?: string;
}

/** A design with what the store and a backup add to it. */
export interface Filed extends Version {
  id?: string;
  /** The versions that it has replaced, newest first. */
  versions?: Version[];
}

/** What a file held. `refused` has the reason for each design of a backup that could not be read. */
export type Contents = { backup: boolean; designs: Filed[]; refused: Problem[] } | Problem;

export function restoreVersion(data: unknown): Version | Problem {
  const { design, savedAt } = isRecord(data) ? data : {};
  const restored = restoreDesign(design);
  if (!restored.ok) return restored.problems[0] as Problem;
  const time = typeof savedAt === 'string' ? Date.parse(savedAt) : NaN;
  return { design: restored.design, savedAt: Number.isNaN(time) ? undefined : new Date(time).toISOString() };
}

/** Reads a stored record or a backup's entry, which may also be a bare design. */
export function restoreFiled(data: unknown): Filed | Problem {
  const wrapped = isRecord(data) && 'design' in data && !('calculator' in data);
  const entry: Record<string, unknown> = wrapped ? data : { design: data };
  const latest = restoreVersion(entry);
  if (!('design' in latest)) return latest;
  const versions = (Array.isArray(entry.versions) ? entry.versions : [])
    .map(restoreVersion)
    .filter((version) => 'design' in version);
  return {
    ...latest,
    id: typeof entry.id === 'string' ? entry.id : undefined,
    ...(versions.length > 0 && { versions }),
  };
}

/** Reads a file of one design or a whole backup. One bad entry does not keep the others out. */
export function readDesigns(bytes: Uint8Array): Contents {
  const json = readJson(bytes);
  if (!('data' in json)) return json;
  const { data } = json;
  if (!isRecord(data) || data.format !== FORMAT || !Array.isArray(data.designs) || 'calculator' in data) {
    const filed = restoreFiled(data);
    return 'design' in filed ? { backup: false, designs: [filed], refused: [] } : filed;
  }
  if (data.designs.length > LIMITS.designs)
    return problem('too-large', 'file', 'intake.tooManyDesigns', { most: LIMITS.designs });
  const entries = data.designs.map(restoreFiled);
  return {
    backup: true,
    designs: entries.filter((entry) => 'design' in entry),
    refused: entries.filter((entry) => 'code' in entry),
  };
}

/** A damaged record may hold what JSON cannot: a big integer, or itself. */
export function salvage(record: unknown): string {
  const seen = new WeakSet<object>();
  return JSON.stringify(record ?? null, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    if (seen.has(value)) return null;
    seen.add(value);
    return value;
  });
}

const sizeOf = (text: string): number => new TextEncoder().encode(text).length;

/** Indented to be read and edited, unless that would take it past what can be opened again. */
export function writeDesignFile(design: Design): string {
  const indented = `${JSON.stringify(design, null, 2)}\n`;
  return sizeOf(indented) > LIMITS.fileBytes ? JSON.stringify(design) : indented;
}

/** A record a line, in as many files as it takes for each to stay within the limits of an import. */
export function writeBackups(designs: Filed[], damaged: unknown[] = []): string[] {
  const wrap = (lines: string[]): string => `{"format":${FORMAT},"designs":[\n${lines.join(',\n')}\n]}\n`;
  const linesOf = ({ id, savedAt, design, versions }: Filed): string[] => {
    const line = JSON.stringify({ id, savedAt, design, versions });
    // Versions that would take an entry past the limit go in as designs of their own.
    const tooLarge = versions && sizeOf(wrap([line])) > LIMITS.fileBytes;
    return tooLarge ? [{ id, savedAt, design }, ...versions].flatMap(linesOf) : [line];
  };
  const lines = [...designs.flatMap(linesOf), ...damaged.map(salvage)];
  const files: string[][] = [];
  let room = 0;
  for (const line of lines) {
    const size = sizeOf(`${line},\n`);
    if (size > room || files.at(-1)?.length === LIMITS.designs) {
      files.push([]);
      room = LIMITS.fileBytes - sizeOf(wrap([]));
    }
    files.at(-1)?.push(line);
    room -= size;
  }
  return files.map(wrap);
}
