import type { KeySymbols } from '../../courses/course';
import { diameter } from '../families/markings/keySymbols';
import type { Solution } from './solve';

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
