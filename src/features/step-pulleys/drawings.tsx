import type { ReactNode } from 'react';
import { touchingDistance } from '../../core/geometry/twoPulleys';
import { q } from '../../core/quantity/quantity';
import type { PulleyStep, Solution } from '../../core/calculators/step-pulleys/solve';
import { Dimension, Drawing, fitFrame, Label, Wheel, type Frame } from '../../ui/figure/drawing';
import { pen } from '../../ui/figure/Figure';
import { beltPath } from '../../ui/figure/TwoPulleys';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';

/** The width of a step in the view from above, px. */
const STEP_WIDTH = 40;

interface Props {
  solution: Solution;
  width: number;
}

const radiusOf = (steps: PulleyStep[], side: 'driver' | 'driven'): number =>
  Math.max(...steps.map((step) => step[side])) / 2;

/** Without a centre distance, the shafts are drawn at one that leaves every step clear. */
function frameOf({ solution: { steps, inputs }, width }: Props): Frame & { distance: number; reach: number } {
  const [left, right] = [radiusOf(steps, 'driver'), radiusOf(steps, 'driven')];
  const distance = inputs.centreDistance ?? 2.2 * touchingDistance(2 * left, 2 * right);
  const reach = Math.max(left, right);
  const region = { left: -left, right: distance + right, bottom: -reach, top: reach };
  const margin = { side: 20, top: 26, bottom: inputs.centreDistance ? 38 : 6 };
  return { ...fitFrame(region, width, 300, margin), distance, reach };
}

export function EndView(props: Props): ReactNode {
  const { t, show } = useWriter();
  const { named } = useSymbols();
  const { steps, inputs } = props.solution;
  const { at, scale, height, distance, reach } = frameOf(props);
  const centres = { driver: at(0, 0), driven: at(distance, 0) };
  return (
    <Drawing width={props.width} height={height} label={t('figures.endView')}>
      {(['driver', 'driven'] as const).map((side) => (
        <g key={side}>
          {steps
            .map((step) => step[side])
            .sort((a, b) => b - a)
            .map((diameter, index) => (
              <Wheel
                key={index}
                at={centres[side]}
                radius={(diameter * scale) / 2}
                driver={side === 'driver'}
                clockwise={
                  index === steps.length - 1 ? side === 'driver' || inputs.layout === 'open' : undefined
                }
              />
            ))}
          <Label at={[centres[side][0], 10]} words muted>
            {t(`drawing.${side}`)}
          </Label>
        </g>
      ))}
      {steps.map(({ driver, driven }, index) => (
        <path
          key={index}
          strokeWidth="2"
          {...pen(index)}
          d={beltPath(
            centres.driver,
            (driver * scale) / 2,
            centres.driven,
            (driven * scale) / 2,
            inputs.layout,
          )}
        />
      ))}
      {inputs.centreDistance && (
        <Dimension from={centres.driver} to={centres.driven} offset={-reach * scale - 14}>
          {named('centreDistance', show(q(distance, 'length', 'tape')))}
        </Dimension>
      )}
    </Drawing>
  );
}

export function TopView(props: Props): ReactNode {
  const { t, show } = useWriter();
  const { onPaper } = useSymbols();
  const { steps } = props.solution;
  const { at, scale, distance } = frameOf(props);
  const centres = { driver: at(0, 0)[0], driven: at(distance, 0)[0] };
  const height = steps.length * STEP_WIDTH + 24;
  const middle = (centres.driver + centres.driven) / 2;
  // Labels stand apart even where the shafts are close.
  const apart = Math.min(
    Math.max((centres.driven - centres.driver) / 2, onPaper ? 115 : 85),
    props.width / 2 - (onPaper ? 52 : 38),
  );
  return (
    <Drawing width={props.width} height={height} label={t('figures.topView')}>
      <path className="centre-line" d={`M${centres.driver} 0V${height}M${centres.driven} 0V${height}`} />
      {steps.map((step, index) => {
        const top = 12 + index * STEP_WIDTH;
        const edge = (side: 'driver' | 'driven', sign: number): number =>
          centres[side] + (sign * step[side] * scale) / 2;
        return (
          <g key={index}>
            {(['driver', 'driven'] as const).map((side) => (
              <g key={side}>
                <rect
                  className={side === 'driver' ? 'wheel wheel-driver' : 'wheel'}
                  x={edge(side, -1)}
                  y={top}
                  width={step[side] * scale}
                  height={STEP_WIDTH}
                />
                <g className="step-size">
                  <Label at={[middle + (side === 'driver' ? -apart : apart), top + 13]}>
                    {(onPaper ? `d_${side === 'driver' ? 1 : 2} = ` : 'Ø ') + show(q(step[side], 'length'))}
                  </Label>
                </g>
              </g>
            ))}
            <path
              d={`M${edge('driver', -1)} ${top + 28}H${edge('driven', 1)}`}
              strokeWidth="4"
              {...pen(index)}
            />
            <Label at={[middle, top + 13]}>
              {(onPaper ? 'n_2 = ' : '') + show(q(step.drivenSpeed, 'rotation'))}
            </Label>
          </g>
        );
      })}
    </Drawing>
  );
}
