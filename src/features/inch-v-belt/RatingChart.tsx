import type { ReactNode } from 'react';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import type { LetterName } from '../../core/calculators/inch-v-belt/shigley/sections';
import { q } from '../../core/quantity/quantity';
import { toSi } from '../../core/quantity/units';
import { at } from '../../core/tables/lookup';
import { beltSpeed, sections } from '../../core/tables/shigley-v-belts.json';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

const SPEEDS = beltSpeed.map((speed) => toSi(speed, 'ft/min'));
/** More lines than this could not be told apart. */
const ROWS_SHOWN = 4;

/** The rows of Shigley's rating table round the drive's small sheave, with the point that is read. */
export function RatingChart({ drive }: { drive: Drive }): ReactNode {
  const { t, show } = useWriter();
  const { diameter, power } = sections[drive.section.name as LetterName].rating;
  const all = diameter.map((inches, row) => ({
    size: toSi(inches, 'in'),
    ratings: at(power, row).flatMap((hp) => (hp === null ? [] : toSi(hp, 'hp'))),
  }));
  const below = all.filter(({ size }) => size < drive.small.pitch).length;
  const first = Math.max(0, Math.min(below - ROWS_SHOWN / 2, all.length - ROWS_SHOWN));
  const rows = all.slice(first, first + ROWS_SHOWN).toReversed();
  const point = t('figures.designPoint', {
    power: q(drive.basicRating, 'power'),
    speed: q(drive.beltSpeed, 'velocity'),
  });
  return (
    <Figure
      title={t('results.basicRating')}
      legend={[...rows.map(({ size }, pen) => ({ label: show(q(size, 'length')), pen })), { label: point }]}
      caption={t('steps.ratingCaption', { section: drive.section.name })}
      data={{
        head: [t('results.beltSpeed'), ...rows.map(({ size }) => q(size, 'length'))],
        rows: SPEEDS.map((speed, column) => [
          q(speed, 'velocity'),
          ...rows.map(({ ratings }) => (column < ratings.length ? q(at(ratings, column), 'power') : '—')),
        ]),
      }}
    >
      {(width) => (
        <Chart
          width={width}
          label={point}
          x={{ title: t('results.beltSpeed'), as: 'velocity' }}
          y={{ title: t('steps.ratingAxis'), as: 'power' }}
          series={rows.map(({ ratings }, pen) => ({
            points: ratings.map((rating, column): Point => [at(SPEEDS, column), rating]),
            pen,
          }))}
          covers={[[at(SPEEDS, 0), 0]]}
          marks={[[drive.beltSpeed, drive.basicRating]]}
        />
      )}
    </Figure>
  );
}
