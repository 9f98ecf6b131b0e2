import type { ReactNode } from 'react';
import type { CourseListing } from '../../core/courses/list';
import { useWriter } from '../../ui/useWriter';

interface Props {
  courses: CourseListing[];
  value: string | undefined;
  onChange(course: string | undefined): void;
  help?: string;
}

export function CourseSelect({ courses, value, onChange, help }: Props): ReactNode {
  const { t, find } = useWriter();
  return (
    <div className="field course-select">
      <label htmlFor="practice-course">{t('courses.label')}</label>
      <select
        id="practice-course"
        name="course"
        aria-describedby={help && 'practice-course-help'}
        value={courses.some(({ id }) => id === value) ? value : ''}
        onChange={({ target }) => onChange(target.value || undefined)}
      >
        <option value="">{t('courses.none')}</option>
        {courses.map(({ id }) => (
          <option key={id} value={id}>
            {find(`courses.names.${id}`)}
          </option>
        ))}
      </select>
      {help && (
        <p id="practice-course-help" className="help">
          {help}
        </p>
      )}
    </div>
  );
}
