import { useMemo, type ReactNode } from 'react';
import { motorsOf } from '../../core/calculators/conveyor/order';
import { otherPairs, type OtherPair } from '../../core/calculators/conveyor/pairs';
import { sizeResults } from '../../core/calculators/conveyor/partResults';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { allowedSpeedAt, neededSpeedAt, WIDTHS } from '../../core/calculators/conveyor/widthAndSpeed';
import { q, written } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { useApply } from '../../ui/editing';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { Icon } from '../../ui/Icon';
import { Scrollable } from '../../ui/Scrollable';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import './pairs.css';

interface Props {
  solution: Solution;
  pairs: OtherPair[];
  adopt(pair: OtherPair): void;
}

function PairChart({ solution: { conveyor }, pairs, adopt }: Props): ReactNode {
  const { t } = useWriter();
  const [narrowest, widest] = [at(pairs, 0).beltWidth, at(pairs, -1).beltWidth];
  const widths = WIDTHS.filter(
    (width, index) => (WIDTHS[index + 1] ?? width) >= narrowest && width <= widest,
  );
  const curve = (speedAt: typeof neededSpeedAt): Point[] =>
    widths.map((width) => [width, speedAt(conveyor, width)]);
  return (
    <Figure
      title={t('pairs.chart')}
      caption={t('pairs.chartCaption')}
      legend={[
        { label: t('pairs.needed'), pen: 0 },
        { label: t('results.topSpeed'), pen: 1 },
        { label: t('pairs.current') },
      ]}
    >
      {(width) => (
        <Chart
          width={width}
          label={t('pairs.chart')}
          x={{ title: t('fields.beltWidth'), as: 'length', range: [at(widths, 0), widest] }}
          y={{ title: t('results.beltSpeed'), as: 'velocity' }}
          series={[neededSpeedAt, allowedSpeedAt].map((speedAt, pen) => ({ points: curve(speedAt), pen }))}
          marks={[[conveyor.inputs.beltWidth, conveyor.inputs.beltSpeed]]}
          over={(place) =>
            pairs.map((pair, index) => {
              const [cx, cy] = place([pair.beltWidth, pair.beltSpeed]);
              return (
                <circle
                  key={index}
                  className="pair-point"
                  cx={cx}
                  cy={cy}
                  r={5}
                  onClick={() => adopt(pair)}
                />
              );
            })
          }
        />
      )}
    </Figure>
  );
}

function PairTable({ pairs, adopt }: Props): ReactNode {
  const { t, show } = useWriter();
  const head = ['groups.size', 'results.beltFill', 'results.beltClass', 'pairs.motor'] as const;
  return (
    <Scrollable>
      <table className="data pairs">
        <thead>
          <tr>
            {head.map((key) => (
              <th key={key} scope="col">
                {t(key)}
              </th>
            ))}
          </tr>
        </thead>
        {pairs.map((pair, index) => {
          const { beltWidth, beltSpeed, solution, current, failed } = pair;
          const cells = [
            sizeResults(solution).beltFill,
            solution.belt.order?.carcass.name,
            motorsOf(solution),
          ];
          return (
            <tbody key={index}>
              <tr>
                <td>
                  <button
                    type="button"
                    data-pair={`${written(beltWidth, 'mm')} ${written(beltSpeed, 'm/s')}`}
                    aria-pressed={current}
                    onClick={() => adopt(pair)}
                  >
                    <Shown value={q(beltWidth, 'mm')} /> <Shown value={q(beltSpeed, 'velocity')} />
                  </button>
                </td>
                {cells.map((cell, column) => (
                  <td key={column}>
                    <Shown value={cell ?? '–'} />
                  </td>
                ))}
              </tr>
              {failed[0] && (
                <tr>
                  <td colSpan={head.length} className="pair-fails">
                    <Icon name="warning" /> {show(failed[0].headline)}
                  </td>
                </tr>
              )}
            </tbody>
          );
        })}
      </table>
    </Scrollable>
  );
}

/** The other widths and speeds that would carry the load. */
export default function Pairs({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  const pairs = useMemo(() => otherPairs(solution), [solution]);
  const adopt = ({ beltWidth, beltSpeed, solution: { conveyor } }: OtherPair): void =>
    apply({
      inputs: {
        beltWidth: written(beltWidth, 'mm'),
        beltSpeed: written(beltSpeed, 'm/s'),
        refineBeltMass: conveyor.refined,
      },
    });
  const { given, density } = solution.conveyor;
  const none = density === undefined ? 'problems.needsDensity' : 'pairs.none';
  return (
    <>
      <section className="card">
        <h2>{t('pairs.title')}</h2>
        <p className="help">{t(pairs.length > 0 ? 'pairs.lead' : none)}</p>
        {pairs.length > 0 && <PairTable {...{ solution, pairs, adopt }} />}
        {pairs.length > 0 && (given.beltWidth ?? given.beltSpeed) !== undefined && (
          <button
            type="button"
            data-action="pick"
            onClick={() => apply({ inputs: { beltWidth: null, beltSpeed: null } })}
          >
            {t('pairs.pick')}
          </button>
        )}
      </section>
      {pairs.length > 0 && (
        <div className="figures">
          <PairChart {...{ solution, pairs, adopt }} />
        </div>
      )}
    </>
  );
}
