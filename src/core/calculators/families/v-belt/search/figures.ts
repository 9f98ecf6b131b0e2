import { q } from '../../../../quantity/quantity';
import type { Figures, Row } from '../../../../search/rows';
import { say } from '../../../../worksheet/message';
import type { Drive } from '../drive';
import { fittingOf } from '../fitting';
import type { Passing } from './enumerate';

export const idOf = ({ belt, small, large, beltCount }: Drive): string =>
  `${beltCount} ${belt.name} ${Math.round(small.datum * 1e8)} ${Math.round(large.datum * 1e8)}`;

export const overallLengthOf = ({ loop, small, large }: Drive): number =>
  loop.centreDistance + (small.outside + large.outside) / 2;

export const figuresOf = ({ drive, owned }: Passing, designPower: number, wanted: number): Figures => ({
  section: drive.section.name,
  beltCount: drive.beltCount,
  smallDiameter: drive.small.datum,
  largeDiameter: drive.large.datum,
  centreDistance: drive.loop.centreDistance,
  centreShift: drive.loop.centreDistance - wanted,
  overallLength: overallLengthOf(drive),
  width: drive.faceWidth,
  shaftLoad: fittingOf(designPower, drive, {}).staticShaftLoad,
  speedError: drive.speedError,
  owned,
});

export function descriptionOf(drive: Drive, figures: Figures): Omit<Row, keyof Figures | 'edit'> {
  const { beltCount, belt, section } = drive;
  const [small, large] = [q(figures.smallDiameter, 'length'), q(figures.largeDiameter, 'length')];
  const pulleys = say('alternatives.pulleys', { small, large });
  return {
    id: idOf(drive),
    name: [
      say('answer.belts', { number: beltCount, belt: belt.name }),
      section.maker ? [pulleys, say('answer.maker', { maker: section.maker })] : pulleys,
    ],
    estimates: drive.rating?.estimate || drive.lengthLookup?.extended ? ['beltsNeeded'] : [],
    results: {
      section: figures.section,
      belt: belt.name,
      beltCount,
      beltsNeeded: drive.beltsNeeded,
      smallDiameter: small,
      largeDiameter: large,
      centreDistance: q(figures.centreDistance, 'length', 'tape'),
      centreShift: q(figures.centreShift, 'length', 'tape'),
      overallLength: q(figures.overallLength, 'length', 'tape'),
      faceWidth: q(figures.width, 'length'),
      staticShaftLoad: q(figures.shaftLoad, 'force'),
      drivenSpeed: q(drive.drivenSpeed, 'rotation'),
      speedError: q(drive.speedError, 'share'),
      beltSpeed: q(drive.beltSpeed, 'velocity'),
      smallWrap: q(drive.loop.smallWrap, 'angle'),
    },
  };
}
