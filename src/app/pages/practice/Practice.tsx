import { useEffect, useRef, type ReactNode } from 'react';
import { kindNamed } from '../../../core/practice/catalogue';
import type { ProblemKind } from '../../../core/practice/kind';
import { latinise } from '../../../core/quantity/readNumber';
import { usePractice } from '../../../store/practice';
import { useWriter } from '../../../ui/useWriter';
import type { Route } from '../../route';
import { courseOf } from './address';
import { KindList } from './KindList';
import './practice.css';
import { Problem } from './Problem';

const SEED = /^[1-9]\d{0,14}$/;

function Addressed({ kind, params }: { kind: ProblemKind; params: URLSearchParams }): ReactNode {
  const { t } = useWriter();
  const typed = latinise(params.get('seed') ?? '1');
  const seed = SEED.test(typed) ? Number(typed) : 1;
  const named = params.get('course') || undefined;
  const course = courseOf(kind, named);
  return (
    <>
      {!SEED.test(typed) && <p className="notice">{t('practice.badSeed', { number: seed })}</p>}
      {named && !course && <p className="notice">{t('practice.unknownCourse', { course: named })}</p>}
      <Problem kind={kind} seed={seed} course={course} />
    </>
  );
}

export default function Practice({ route: { topic, params } }: { route: Route }): ReactNode {
  const { t } = useWriter();
  const unkept = usePractice((practice) => practice.unkept);
  const kind = kindNamed(topic);

  // The shell moves the focus only when the page changes, and every problem is on this one.
  const place = `${topic} ${params.get('seed')}`;
  const lastPlace = useRef(place);
  useEffect(() => {
    if (lastPlace.current === place) return;
    lastPlace.current = place;
    scrollTo(0, 0);
    document.querySelector<HTMLElement>('main h1')?.focus({ preventScroll: true });
  }, [place]);

  return (
    <>
      {topic && !kind && <p className="notice">{t('practice.unknown', { name: topic })}</p>}
      {kind ? <Addressed kind={kind} params={params} /> : <KindList />}
      {unkept && <p className="notice unkept-progress">{t('practice.unkept')}</p>}
    </>
  );
}
