import { same } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { note, type Note } from '../../worksheet/findings';
import { LARGEST_CROWNED } from './crown';
import type { Solution } from './solve';

// The shop guides of the woodworking course text.
export const USUAL_SPEED = 20;
const AUXILIARY_SPEED = 15;
const CREEP = [0.01, 0.02] as const;
const WIDEST_LEATHER = 0.5;

function cautions({ inputs, material, width, largeCrown }: Solution): Note[] {
  const notes: Note[] = [];
  if (inputs.thickness && material.thickness && !same(inputs.thickness, material.thickness)) {
    notes.push(
      note('thickness-fixed', { type: inputs.material, thickness: q(material.thickness, 'length') }),
    );
  }
  if (!material.density) notes.push(note('no-mass'));
  if (width > WIDEST_LEATHER) notes.push(note('very-wide', { widest: q(WIDEST_LEATHER, 'length') }));
  if (inputs.drivenDiameter && !largeCrown)
    notes.push(note('no-crown', { largest: q(LARGEST_CROWNED, 'length') }));
  return notes;
}

function shopGuides({ inputs, loop, drivenSpeed }: Solution): Note[] {
  const driverFor = (speed: number): Quantity => q(speed / (Math.PI * inputs.driverSpeed), 'length', 'tape');
  const distance = loop && (same(loop.small, loop.large) ? 2 * loop.large : 2 * (loop.small + loop.large));
  return [
    note('usual-speed', {
      usual: q(USUAL_SPEED, 'velocity'),
      diameter: driverFor(USUAL_SPEED),
      auxiliary: q(AUXILIARY_SPEED, 'velocity'),
      auxiliaryDiameter: driverFor(AUXILIARY_SPEED),
    }),
    ...(distance ? [note('usual-distance', { distance: q(distance, 'length', 'tape') })] : []),
    note(inputs.layout === 'open' ? 'slack-on-top' : 'crossed-wear'),
    note('crown'),
    ...(drivenSpeed
      ? [
          note('creep', {
            least: q(CREEP[0], 'share'),
            most: q(CREEP[1], 'share'),
            slowest: q(drivenSpeed * (1 - CREEP[1]), 'rotation'),
            fastest: q(drivenSpeed * (1 - CREEP[0]), 'rotation'),
          }),
        ]
      : []),
  ];
}

export const notesOf = (solution: Solution): Note[] => [
  ...cautions(solution),
  ...(solution.running ? [note(solution.task === 'stress' ? 'least-tension' : 'at-its-limit')] : []),
  ...shopGuides(solution),
  note('not-covered'),
];
