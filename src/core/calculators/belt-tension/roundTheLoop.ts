import { atMost } from '../../quantity/compare';
import type { Loop } from '../../geometry/twoPulleys';
import type { Solution } from './solve';

/** One of the four stretches of the loop. Distances along the belt in metres, tensions in newtons. */
export interface Stretch {
  name: 'tight' | 'driver' | 'slack' | 'driven';
  from: number;
  to: number;
  points: [distance: number, tension: number][];
}

const ARC_POINTS = 24;

/** The tension all the way round, in the direction of travel, from the start of the tight side. */
export function roundTheLoop({ values, tensions }: Solution, loop: Loop): Stretch[] {
  const { d_1, θ: wrap, E } = values;
  if (!tensions || !d_1 || !wrap || !E) return [];
  const { tight, slack, centrifugal } = tensions;
  const small = { radius: loop.small / 2, angle: loop.smallWrap };
  const large = { radius: loop.large / 2, angle: loop.largeWrap };
  const [driver, driven] = atMost(d_1, loop.small) ? [small, large] : [large, small];

  const straight = (name: Stretch['name'], from: number, tension: number): Stretch => {
    const to = from + loop.span;
    return { name, from, to, points: [from, to].map((distance) => [distance, tension]) };
  };
  // A pulley with wrap to spare carries the belt unchanged at first: it creeps only on the arc before it leaves.
  const arc = (
    name: Stretch['name'],
    from: number,
    pulley: typeof small,
    entry: number,
    ratio: number,
  ): Stretch => {
    const to = from + pulley.radius * pulley.angle;
    const creeping = pulley.radius * Math.min(wrap, pulley.angle);
    const points = Array.from({ length: ARC_POINTS + 1 }, (_, index): [number, number] => {
      const share = index / ARC_POINTS;
      return [to - creeping * (1 - share), centrifugal + (entry - centrifugal) * ratio ** share];
    });
    return { name, from, to, points };
  };

  const tightSide = straight('tight', 0, tight);
  const onDriver = arc('driver', tightSide.to, driver, tight, 1 / E);
  const slackSide = straight('slack', onDriver.to, slack);
  return [tightSide, onDriver, slackSide, arc('driven', slackSide.to, driven, slack, E)];
}
