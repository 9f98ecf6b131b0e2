import type { ReactNode } from 'react';
import { COURSES, suggestedFirst } from '../../../core/courses/list';
import { newDesign } from '../../../core/design/design';
import { encodeDesign } from '../../../core/design/link';
import { currentDraft } from '../../../store/drafts';
import { chooseCourse } from '../../../store/practice';
import { Icon } from '../../../ui/Icon';
import { useWriter } from '../../../ui/useWriter';
import type { Page } from '../../navigation';
import './courses.css';

/** Leads back to work already begun in the course, or else to an empty form. */
function addressOf(calculator: string, course: string): string {
  if (currentDraft(calculator)?.design.course === course) return `#/${calculator}`;
  return `#/${calculator}?d=${encodeDesign({ ...newDesign(calculator, { inputs: {} }), course })}`;
}

function Courses(): ReactNode {
  const { t, find, notation } = useWriter();
  return (
    <div className="courses">
      <h1>{t('courses.title')}</h1>
      <p>{t('courses.lead')}</p>
      <ul className="course-cards">
        {suggestedFirst(COURSES, notation.language).map(({ id, calculators }) => (
          <li key={id} className="card" data-course={id}>
            <h2>
              <Icon name="book" /> {find(`courses.names.${id}`)}
            </h2>
            <p>{find(`courses.about.${id}`)}</p>
            <ul className="chips">
              {calculators.map((calculator) => (
                <li key={calculator}>
                  <a href={addressOf(calculator, id)} onClick={() => chooseCourse(id)}>
                    {find(`calculators.${calculator}.name`)}
                  </a>
                </li>
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </div>
  );
}

export default { texts: ['courses'], Body: Courses } satisfies Page;
