import { useState, type ReactNode } from 'react';
import { courseName, coursesFor, suggestedFirst } from '../../core/courses/list';
import type { Design } from '../../core/design/design';
import { useDrafts } from '../../store/drafts';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import { changeDraft } from '../calculator/changeDraft';
import './course.css';

interface Props {
  calculator: string;
  /** Stands above the steps, with its label and the course's source. */
  full?: boolean;
}

async function choose(calculator: string, course: string | undefined): Promise<void> {
  // Loaded first, so that the page never stands empty.
  if (course) await (await import('./pageCourse')).loadPageCourse({ calculator, course });
  // The picks were made under other defaults.
  changeDraft({ ...(useDrafts.getState()[calculator] as Design), course, picked: undefined });
}

function Picker({ calculator, full }: Props): ReactNode {
  const { t, find, notation } = useWriter();
  const named = useDrafts((drafts) => drafts[calculator]?.course);
  const courses = suggestedFirst(coursesFor(calculator), notation.language);
  const [failed, setFailed] = useState(false);
  const chosen = courseName(named);
  const unknown = !!chosen && !courses.some(({ id }) => id === chosen);
  const about = unknown
    ? t('courses.unknown', { course: chosen })
    : find(`courses.about.${chosen || 'none'}`);
  return (
    <div
      className={full ? 'course-picker course-picker-full' : 'course-picker'}
      data-chosen={!!chosen || undefined}
    >
      <label>
        <Icon name={unknown ? 'warning' : 'book'} />
        <span className={full ? undefined : 'visually-hidden'}>{t('courses.label')}</span>
        <select
          name={full ? 'working-course' : 'course'}
          value={chosen}
          onChange={({ target }) =>
            void choose(calculator, target.value || undefined).then(
              () => setFailed(false),
              () => setFailed(true),
            )
          }
        >
          <option value="">{t(chosen ? 'courses.none' : 'courses.choose')}</option>
          {unknown && <option value={chosen}>{chosen}</option>}
          {courses.map(({ id }) => (
            <option key={id} value={id}>
              {find(`courses.names.${id}`)}
            </option>
          ))}
        </select>
      </label>
      {failed && (
        <p className="error" role="alert">
          {t('courses.loadFailed')}
        </p>
      )}
      {full && <p className="help">{about}</p>}
    </div>
  );
}

/** Chooses the course that the draft is worked by. */
export default function CoursePicker(props: Props): ReactNode {
  return (
    <WithTexts name="courses">
      <Picker {...props} />
    </WithTexts>
  );
}
