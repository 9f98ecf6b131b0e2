import type { ReactNode } from 'react';
import type { Exercise } from '../../core/practice/exercise';
import { Drawing, type Point } from '../../ui/figure/drawing';
import '../../ui/figure/figure.css';
import { useWriter } from '../../ui/useWriter';
import { SHAPES, SKETCH_HEIGHT, SKETCH_WIDTH, type Pen } from './shapes';

/** The same drawing for every seed, with symbols and no numbers, so that nothing can be measured off it. */
export function Sketch({ exercise }: { exercise: Exercise }): ReactNode {
  const { t } = useWriter();
  const { amounts, symbols, kind } = exercise;
  const has = (symbol: string): boolean => symbol in amounts;
  function label([x, y]: Point, ...choices: string[]): ReactNode {
    const symbol = choices.find(has);
    const [base, ...index] = (symbols[symbol ?? ''] ?? symbol ?? '').split('_');
    return (
      symbol && (
        <text className="sketch-symbol" x={x} y={y + 4} textAnchor="middle">
          {base}
          <tspan dy="3">{index.join(',')}</tspan>
        </text>
      )
    );
  }
  const pen: Pen = { has, label };
  return (
    <figure className="problem-sketch">
      <div dir="ltr">
        <Drawing width={SKETCH_WIDTH} height={SKETCH_HEIGHT} label={t('practice.figure')}>
          {SHAPES[kind.figure](pen)}
        </Drawing>
      </div>
      <figcaption aria-hidden="true">{t('practice.notToScale')}</figcaption>
    </figure>
  );
}
