import { loadCourse } from '../courses/list';
import type { UnitSystem } from '../quantity/quantity';
import { loadCalculator } from '../registry';
import { exerciseOf, type Exercise } from './exercise';
import type { ProblemKind } from './kind';

/** A kind with its calculator, and with the course if that covers it. */
export interface LoadedKind {
  kind: ProblemKind;
  units?: UnitSystem;
  exercise(seed: number): Exercise;
}

export async function loadKind(kind: ProblemKind, courseId?: string): Promise<LoadedKind> {
  const [calculator, course] = await Promise.all([
    loadCalculator(kind.calculator),
    loadCourse({ calculator: kind.calculator, course: courseId }),
  ]);
  return { kind, units: course?.units, exercise: (seed) => exerciseOf(kind, seed, calculator, course) };
}
