import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { dialPosition, zoneOf, type Band } from '../../core/sound/band';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';

export interface DialProps {
  /** The frequency to aim at, Hz. */
  target: number;
  band: Band;
  /** The measured frequency, Hz. */
  reading?: number;
}

const ZONES = ['slack', 'right', 'tight'] as const;
const RADIUS = 126;

/** The point at a position on the dial, from 0 on the left to 1 on the right. */
const pointAt = (position: number, radius = RADIUS): { x: number; y: number } => ({
  x: -radius * Math.cos(Math.PI * position),
  y: -radius * Math.sin(Math.PI * position),
});

function arc(from: number, to: number): string {
  const [start, end] = [pointAt(from), pointAt(to)];
  return `M${start.x} ${start.y}A${RADIUS} ${RADIUS} 0 0 1 ${end.x} ${end.y}`;
}

/** The slack–right–tight gauge. Like an instrument, it runs from left to right in every language. */
export function Dial({ target, band, reading }: DialProps): ReactNode {
  const { t } = useWriter();
  const zone = reading === undefined ? undefined : zoneOf(reading, band);
  const turn = (frequency: number): string => `rotate(${180 * dialPosition(frequency, band) - 90})`;
  const hertz = (frequency: number): ReturnType<typeof q> => q(frequency, 'frequency');
  return (
    <div className="dial" data-zone={zone}>
      <svg viewBox="-160 -166 320 180" aria-hidden="true">
        {ZONES.map((name, index) => (
          <g key={name} className={`dial-${name}${name === zone ? ' dial-lit' : ''}`}>
            <path d={arc(index / 3 + 0.004, (index + 1) / 3 - 0.004)} />
            <text y={-RADIUS} transform={`rotate(${60 * (index - 1)})`}>
              {t(`listen.zones.${name}`)}
            </text>
          </g>
        ))}
        <path className="dial-mark" d="M0 -151l-8 -13h16z" transform={turn(target)} />
        {reading !== undefined && (
          <path className="dial-needle" d="M-7 0L0 -108L7 0z" transform={turn(reading)} />
        )}
        <circle r="11" />
      </svg>
      <div role="status">
        {reading !== undefined && zone && (
          <>
            <p className="dial-reading" data-reading>
              <Shown value={q(reading, 'frequency', 'exact')} />
            </p>
            <p className="dial-verdict">{t(`listen.verdicts.${zone}`)}</p>
          </>
        )}
      </div>
      <p className="dial-aim">
        {t('listen.aim', { target: hertz(target), least: hertz(band[0]), most: hertz(band[1]) })}
      </p>
    </div>
  );
}
