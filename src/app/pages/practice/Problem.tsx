import { useMemo, type ReactNode } from 'react';
import { coursesFor } from '../../../core/courses/list';
import type { Exercise } from '../../../core/practice/exercise';
import type { ProblemKind } from '../../../core/practice/kind';
import { progressOf, type Work } from '../../../core/practice/progress';
import { at } from '../../../core/tables/lookup';
import { CourseSelect } from '../../../features/practice/CourseSelect';
import { kindsLoader } from '../../../features/practice/kindsLoader';
import { DataRow, InUnits } from '../../../features/practice/parts';
import { Statement } from '../../../features/practice/Statement';
import { attemptAt, chooseCourse, keepAttempt, nextSeed, usePractice } from '../../../store/practice';
import { Icon } from '../../../ui/Icon';
import { Loadable, useLoaded } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { openDesign } from '../../designs/openDesign';
import { problemAddress } from './address';
import { QuestionItem } from './QuestionItem';

interface Props {
  kind: ProblemKind;
  seed: number;
  course?: string;
}

function Questions({ exercise, course }: { exercise: Exercise; course?: string }): ReactNode {
  const { t } = useWriter();
  const { kind, seed } = exercise;
  const practice = usePractice();
  const id = { kind: kind.id, seed, course };
  const work = attemptAt(practice, id)?.steps ?? {};
  const { marks, done, finished } = progressOf(exercise, work);
  const keep = (steps: Work): void =>
    keepAttempt({ ...id, steps, finished: progressOf(exercise, steps).finished });
  const helped = Object.values(work).some((step) => step?.shown);
  return (
    <section className="card questions">
      <h2>{t('practice.find')}</h2>
      <p className="help">{t('practice.howTo')}</p>
      {/* On a small screen the statement scrolls away. A screen reader has read it already. */}
      <p className="data-in-view screen-only" aria-hidden="true">
        <DataRow exercise={exercise} all />
      </p>
      <ol>
        {kind.questions.map((question) => (
          <QuestionItem
            key={question.symbol}
            exercise={exercise}
            question={question}
            work={work[question.symbol] ?? {}}
            mark={marks[question.symbol]}
            onChange={(step) => keep({ ...work, [question.symbol]: step })}
          />
        ))}
      </ol>
      <p className="problem-progress" role="status" data-finished={finished || undefined}>
        {finished && <Icon name={helped ? 'info' : 'pass'} />}{' '}
        {finished
          ? t(helped ? 'practice.finished' : 'practice.solved')
          : t('practice.progress', { done, all: kind.questions.length })}
      </p>
      <div className="actions screen-only">
        {finished && (
          <button className="primary" data-action="open" onClick={() => openDesign(exercise.design)}>
            {t('practice.open')}
          </button>
        )}
        <button
          data-action="next"
          onClick={() => location.assign(problemAddress(kind, nextSeed(practice, kind.id, seed), course))}
        >
          {t('practice.next')}
        </button>
        <button className="quiet" data-action="again" onClick={() => keep({})}>
          {t('practice.again')}
        </button>
      </div>
    </section>
  );
}

function Loaded({ kind, seed, course }: Props): ReactNode {
  const { t } = useWriter();
  const loaded = at(useLoaded(kindsLoader([kind], course)), 0);
  const exercise = useMemo(() => loaded.exercise(seed), [loaded, seed]);
  return (
    <InUnits units={exercise.units}>
      <div className="problem">
        <section className="card">
          <h2>{t('practice.number', { number: seed })}</h2>
          <Statement exercise={exercise} />
        </section>
        <Questions exercise={exercise} course={course} />
      </div>
    </InUnits>
  );
}

export function Problem(props: Props): ReactNode {
  const { t } = useWriter();
  const { kind, seed, course } = props;
  const courses = coursesFor(kind.calculator);
  function changeCourse(chosen: string | undefined): void {
    chooseCourse(chosen);
    location.replace(problemAddress(kind, seed, chosen));
  }
  return (
    <>
      <div className="problem-bar screen-only">
        <a href="#/practice">{t('practice.all')}</a>
        {courses.length > 0 && <CourseSelect courses={courses} value={course} onChange={changeCourse} />}
      </div>
      <Loadable key={`${kind.id} ${seed} ${course}`}>
        <Loaded {...props} />
      </Loadable>
    </>
  );
}
