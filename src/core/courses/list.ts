import type text from '../../../locales/en/courses.json';
import type { Design } from '../design/design';
import type { Language } from '../quantity/languages';
import type { Course, CoursePart } from './course';

declare module '../worksheet/message' {
  interface Texts {
    courses: typeof text;
  }
}

export interface CourseListing {
  /** Its folder, and the value of `course` in a design file. */
  id: string;
  /** The language that it is taught in. Readers of that language are offered it first. */
  language: Language;
  /** Each has a file in the course's folder. The first is where the course opens. */
  calculators: string[];
}

export const COURSES: CourseListing[] = [
  { id: 'polish-spz', language: 'pl', calculators: ['metric-v-belt'] },
  { id: 'nourizadeh', language: 'fa', calculators: ['inch-v-belt', 'belt-tension', 'belt-length'] },
  { id: 'shigley', language: 'en', calculators: ['inch-v-belt', 'flat-belt', 'roller-chain'] },
  {
    id: 'woodworking',
    language: 'fa',
    calculators: ['belt-length', 'speed-train', 'step-pulleys', 'belt-tension'],
  },
  { id: 'conveyor-handbook', language: 'fa', calculators: ['conveyor', 'bucket-elevator'] },
];

const parts = import.meta.glob<CoursePart>('./*/*.ts', { import: 'default' });

export const coursesFor = (calculator: string): CourseListing[] =>
  COURSES.filter(({ calculators }) => calculators.includes(calculator));

/** Those taught in the reader's language come first. */
export const suggestedFirst = (courses: CourseListing[], reader: Language): CourseListing[] => [
  ...courses.filter(({ language }) => language === reader),
  ...courses.filter(({ language }) => language !== reader),
];

/** A course's locale file. It is looked in before the calculator's, so it may reword a label or a step. */
export const courseTexts = (id: string): string => `course-${id}`;

/** What a design holds under `course`, as text. */
export const courseName = (course: unknown): string =>
  typeof course === 'string' ? course : course ? JSON.stringify(course) : '';

/** A design's course. Undefined if it names none, or one that this release does not have for its calculator. */
export async function loadCourse({
  calculator,
  course,
}: Pick<Design, 'calculator' | 'course'>): Promise<Course | undefined> {
  const id = coursesFor(calculator).find((listing) => listing.id === course)?.id;
  if (!id) return undefined;
  const load = parts[`./${id}/${calculator}.ts`];
  if (!load) throw new RangeError(`The course ${id} has no file for ${calculator}`);
  return { ...(await load()), id, calculator };
}
