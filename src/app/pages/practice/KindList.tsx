import type { ReactNode } from 'react';
import { COURSES } from '../../../core/courses/list';
import { kindsOf, TOPICS } from '../../../core/practice/catalogue';
import type { ProblemKind } from '../../../core/practice/kind';
import { CourseSelect } from '../../../features/practice/CourseSelect';
import { chooseCourse, nextSeed, usePractice } from '../../../store/practice';
import { Icon } from '../../../ui/Icon';
import { useWriter } from '../../../ui/useWriter';
import { courseOf, problemAddress } from './address';

/** Leads back to a problem that was left unfinished, or else on to a new one. */
function KindLink({ kind }: { kind: ProblemKind }): ReactNode {
  const { t } = useWriter();
  const practice = usePractice();
  const course = courseOf(kind, practice.course);
  const last = practice.attempts.findLast((attempt) => attempt.kind === kind.id && attempt.course === course);
  const started = last && !last.finished;
  const seed = started ? last.seed : nextSeed(practice, kind.id, last?.seed ?? 0);
  const solved = practice.solved[kind.id]?.length ?? 0;
  return (
    <a href={problemAddress(kind, seed, course)} data-kind={kind.id}>
      <strong>{t(`problemTitles.${kind.id}`)}</strong>
      <small>
        {t('practice.steps', { number: kind.questions.length })}
        {started && <span className="badge">{t('practice.started')}</span>}
        {solved > 0 && (
          <span>
            <Icon name="pass" /> {t('practice.solvedCount', { number: solved })}
          </span>
        )}
      </small>
    </a>
  );
}

export function KindList(): ReactNode {
  const { t } = useWriter();
  const course = usePractice((practice) => practice.course);
  return (
    <>
      <p className="practice-lead">
        {t('practice.lead')} <a href="#/sheets">{t('practice.forTeachers')}</a>
      </p>
      <CourseSelect
        courses={COURSES}
        value={course}
        onChange={chooseCourse}
        help={t('practice.courseHelp')}
      />
      <div className="problem-topics">
        {TOPICS.map((topic) => (
          <section key={topic} className="card">
            <h2>{t(`problemTopics.${topic}`)}</h2>
            <ul>
              {kindsOf(topic).map((kind) => (
                <li key={kind.id}>
                  <KindLink kind={kind} />
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
