import type { ReactNode } from 'react';
import { isReplacement, type Solution } from '../../core/calculators/replace-belt/solve';
import { TwoPulleys } from '../../ui/figure/TwoPulleys';
import type { PartProps } from '../../ui/view';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  if (!isReplacement(solution) || !solution.pulleys || !solution.loop) return null;
  const { pulleys, loop } = solution;
  return (
    <TwoPulleys
      driver={{ diameter: pulleys.driver, outside: pulleys.entered[0] }}
      driven={{ diameter: pulleys.driven, outside: pulleys.entered[1] }}
      centreDistance={loop.centreDistance}
    />
  );
}
