import { useEffect, useState } from 'react';
import type { Design } from '../../core/design/design';
import { useBusy } from '../../ui/schedule';
import type { PageCourse } from '../course/pageCourse';

/** By calculator and course. */
export const pageCourses: Record<string, PageCourse> = {};

export const loadCoursePicker = (): Promise<typeof import('../course/CoursePicker')> =>
  import('../course/CoursePicker');

/** The course that a design names, once it has loaded. Until then the design must not be solved. */
export function useCourse({ calculator, course }: Design): PageCourse | undefined {
  const found = pageCourses[JSON.stringify([calculator, course])];
  const waiting = !!course && !found;
  const [, redraw] = useState<unknown>();
  useBusy(waiting);
  useEffect(() => {
    if (!waiting) return;
    import('../course/pageCourse')
      .then(({ loadPageCourse }) => loadPageCourse({ calculator, course }))
      .then(redraw, (error: unknown) =>
        redraw(() => {
          throw error;
        }),
      );
  }, [waiting, calculator, course]);
  return found;
}
