import type { ReactNode } from 'react';
import { listingOf } from '../../../core/registry';
import { tableName } from '../../../core/tables/sources';
import { Drawing } from '../../../ui/figure/drawing';
import '../../../ui/figure/figure.css';
import { SymbolEquation } from '../../../ui/formula/SymbolEquation';
import { useWriter } from '../../../ui/useWriter';
import type { GuideTopic } from '../../../ui/view';
import type { Page } from '../../navigation';
import type { Route } from '../../route';
import { arriveAt, useArrival } from '../useArrival';
import './guide.css';
import { PICTURE_WIDTH } from './pictures/parts';
import { TOPICS, type Passage } from './topics';

const TOPIC_NAMES = Object.keys(TOPICS) as GuideTopic[];
const titleId = (topic: GuideTopic): string => `guide-${topic}`;

function PassageView({ name, picture, equations, list }: Passage): ReactNode {
  const { t } = useWriter();
  const title = t(`passages.${name}.title`);
  const Line = list ? 'li' : 'p';
  const lines = t(`passages.${name}.text`)
    .split('\n')
    .map((line) => <Line key={line}>{line}</Line>);
  return (
    <div className={picture ? 'passage illustrated' : 'passage'}>
      <h3>{title}</h3>
      {picture && (
        <div className="canvas" dir="ltr">
          <Drawing width={PICTURE_WIDTH} height={picture.height} label={title}>
            {picture.content}
          </Drawing>
        </div>
      )}
      <div className="passage-text">
        {list ? <ul>{lines}</ul> : lines}
        {equations?.map((source) => (
          <SymbolEquation key={source} source={source} />
        ))}
      </div>
    </div>
  );
}

function TopicView({ topic }: { topic: GuideTopic }): ReactNode {
  const { t, find } = useWriter();
  const { passages, calculators, tables } = TOPICS[topic];
  return (
    <section className="card topic">
      <h2 id={titleId(topic)} tabIndex={-1}>
        {t(`guideTopics.${topic}`)}
      </h2>
      {passages.map((passage) => (
        <PassageView key={passage.name} {...passage} />
      ))}
      <div className="topic-links screen-only">
        <h3>{t('guide.workItOut')}</h3>
        <ul className="chips">
          {calculators.filter(listingOf).map((id) => (
            <li key={id}>
              <a href={`#/${id}`}>{find(`calculators.${id}.name`)}</a>
            </li>
          ))}
          {tables?.map((id) => (
            <li key={id}>
              <a href={`#/tables/${id}`}>{t('guide.table', { name: tableName(id) })}</a>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}

function Guide({ route }: { route: Route }): ReactNode {
  const { t } = useWriter();
  const current = TOPIC_NAMES.find((topic) => topic === route.topic?.toLowerCase());
  useArrival(current && titleId(current));
  return (
    <div className="guide">
      <h1>{t('guide.title')}</h1>
      <nav className="screen-only" aria-label={t('guide.contents')}>
        <ul className="chips">
          {TOPIC_NAMES.map((topic) => (
            <li key={topic}>
              {/* A link to the address already shown fires no navigation. */}
              <a
                href={`#/guide/${topic}`}
                aria-current={topic === current || undefined}
                onClick={() => topic === current && arriveAt(titleId(topic))}
              >
                {t(`guideTopics.${topic}`)}
              </a>
            </li>
          ))}
        </ul>
      </nav>
      <div className="topics">
        {TOPIC_NAMES.map((topic) => (
          <TopicView key={topic} topic={topic} />
        ))}
      </div>
    </div>
  );
}

export default { texts: ['guide', 'sources'], Body: Guide } satisfies Page;
