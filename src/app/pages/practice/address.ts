import { coursesFor } from '../../../core/courses/list';
import type { ProblemKind } from '../../../core/practice/kind';

/** The course, if it covers the kind's calculator. */
export const courseOf = ({ calculator }: ProblemKind, course: string | undefined): string | undefined =>
  coursesFor(calculator).find(({ id }) => id === course)?.id;

/** It names all that the problem depends on, so it opens the same one on any device. */
export const problemAddress = (kind: ProblemKind, seed: number, course?: string): string =>
  `#/practice/${kind.id}?seed=${seed}${courseOf(kind, course) ? `&course=${course}` : ''}`;
