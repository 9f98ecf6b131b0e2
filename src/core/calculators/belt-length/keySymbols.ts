import type { KeySymbols } from '../../courses/course';
import type { Solution } from './solve';

/** d is the small pulley and D the large one, whichever drives. A size across the rim has the index o. */
const diameter =
  (side: 0 | 1, asEntered?: boolean) =>
  ({ pulleys }: Solution): string | undefined => {
    if (!pulleys) return undefined;
    const small = pulleys.driver <= pulleys.driven ? 0 : 1;
    return (side === small ? 'd' : 'D') + (asEntered && pulleys.offset ? '_o' : '');
  };

export default {
  keys: {
    driverDiameter: diameter(0, true),
    drivenDiameter: diameter(1, true),
    driverDatumDiameter: diameter(0),
    drivenDatumDiameter: diameter(1),
    jointOverlap: 's',
    pitchOffset: 'c',
    length: 'L',
    approximateLength: 'L_h',
    approximationError: 'δ',
    centreDistance: 'C',
    span: 'L_s',
    smallWrap: 'θ',
    largeWrap: 'θ_D',
    insideLength: 'L_i',
    datumLength: 'L_d',
    outsideLength: 'L_a',
    insideToDatum: 'Δ',
    cutLength: 'L_c',
  },
} satisfies KeySymbols<Solution>;
