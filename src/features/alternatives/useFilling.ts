import { useEffect, useState } from 'react';
import { designInCourse } from '../../core/courses/apply';
import type { Course } from '../../core/courses/course';
import { loadCourse } from '../../core/courses/list';
import type { Design } from '../../core/design/design';

/** Fills a draft with its course's defaults, as the design that is searched has been. The page has loaded the course. */
export function useFilling({ calculator, course: named }: Design): (draft: Design) => Design {
  const [course, setCourse] = useState<Course>();
  useEffect(() => {
    let wanted = true;
    loadCourse({ calculator, course: named }).then((loaded) => wanted && setCourse(loaded), console.error);
    return () => void (wanted = false);
  }, [calculator, named]);
  return (draft) => designInCourse(draft, course);
}
