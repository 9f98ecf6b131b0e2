import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import type { Curve } from '../../core/design/goal/curve';
import type { Choice, GoalReport } from '../../core/design/goal/describe';
import { withEntryAt } from '../../core/design/goal/variable';
import { q, siOf, type Amount, type Measure } from '../../core/quantity/quantity';
import { pathLabel } from '../../text/labels';
import { PLAIN_DIGITS } from '../../text/writer';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { changeDraft } from '../calculator/changeDraft';
import './goal.css';
import { goalLabel } from './goalLabel';

interface Props {
  design: Design;
  goal: GoalReport;
}

/** One point in this many goes into the table of numbers. */
const LISTED = 4;

const amount = (si: number, as: Measure | undefined): Amount => (as ? q(si, as) : si);

function GoalChart({ goal, curve }: { goal: GoalReport; curve: Curve }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const { found, target } = goal;
  const [input, result] = [pathLabel(goal.vary, writer), goalLabel(goal.result, writer)];
  const as = typeof target === 'number' ? undefined : target.as;
  const points = curve.lines.flat();
  if (points.length < 2) return null;
  const [left, right] = [points[0], points.at(-1)].map((point) => point?.[0]) as [number, number];
  const heights = [siOf(target), ...points.map(([, y]) => y)];
  const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
  const level: Point[] = [left, right].map((x) => [x, siOf(target)]);
  const title = t('goal.chart.title', { input, result });
  const stretches = curve.failing.map(([from, to]) => ({
    key: 'goal.chart.stretch' as const,
    params: { from: amount(from, curve.as), to: amount(to, curve.as) },
  }));
  const caption = stretches.length > 0 ? t('goal.chart.failing', { stretches }) : t('goal.chart.noneFails');
  return (
    <Figure
      title={title}
      legend={[
        { label: result, pen: 0 },
        { label: t('goal.chart.target', { target }), pen: 1 },
        ...(found
          ? [{ label: t('goal.answer', { input, value: writer.show(found.value, PLAIN_DIGITS) }) }]
          : []),
      ]}
      caption={caption}
      data={{
        head: [input, result],
        rows: points
          .filter((_, index) => index % LISTED === 0)
          .map(([x, y]) => [amount(x, curve.as), amount(y, as)]),
      }}
      wide
    >
      {(width) => (
        <Chart
          width={width}
          height={220}
          label={`${title}. ${caption}`}
          x={{ title: input, as: curve.as, range: [left, right] }}
          y={{ title: result, as }}
          series={[...curve.lines.map((line) => ({ points: line, pen: 0 })), { points: level, pen: 1 }]}
          marks={found && [[siOf(found.value), siOf(found.reached)]]}
          under={(place) =>
            curve.failing.map(([from, to]) => {
              const [[x1, y1], [x2, y2]] = [place([from, top]), place([to, bottom])];
              return (
                <rect key={from} className="goal-failing" x={x1} y={y1} width={x2 - x1} height={y2 - y1} />
              );
            })
          }
        />
      )}
    </Figure>
  );
}

/** What the search found, the other values on offer, and the result against the input. */
export default function GoalCard({ design, goal }: Props): ReactNode {
  const { t, show } = useWriter();
  const { found, others, notes, picksDiffer, curve } = goal;
  const take = ({ entry }: Choice): void =>
    changeDraft({ ...design, inputs: withEntryAt(design.inputs, goal.vary, entry) });
  return (
    <div className="goal" data-goal>
      {found && (
        <section className="card goal-found">
          <h2>{t('fields.goal')}</h2>
          {notes.map(({ code, message }) => (
            <p key={code}>{show(message, PLAIN_DIGITS)}</p>
          ))}
          {(others.length > 0 || picksDiffer) && (
            <div className="chips screen-only">
              {others.map((other, index) => (
                <button key={index} type="button" data-action="take-solution" onClick={() => take(other)}>
                  {t(other.fails ? 'goal.takeFailing' : 'goal.take', {
                    value: other.value,
                    reached: other.reached,
                  })}
                </button>
              ))}
              {picksDiffer && (
                <button
                  type="button"
                  data-action="pick-afresh"
                  onClick={() => changeDraft({ ...design, picked: undefined })}
                >
                  {t('goal.pickAfresh')}
                </button>
              )}
            </div>
          )}
        </section>
      )}
      {curve && <GoalChart {...{ goal, curve }} />}
    </div>
  );
}
