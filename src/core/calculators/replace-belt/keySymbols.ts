import type { KeySymbols } from '../../courses/course';
import { diameter } from '../families/markings/keySymbols';

export default {
  keys: {
    insideLength: 'L_i',
    datumLength: 'L_d',
    outsideLength: 'L_a',
    newBeltTension: 'T_n',
    staticTension: 'T',
    fixedDeflection: 't',
    newBeltDeflectionForce: 'F_n',
    deflectionForce: 'F',
    newBeltFrequency: 'f_n',
    spanFrequency: 'f',
    beltMass: 'm',
    centreDistance: 'C',
    span: 'L_s',
    measuredFrequency: 'f_m',
    measuredTension: 'T_m',
  },
  fields: { driverDiameter: diameter(0, true), drivenDiameter: diameter(1, true) },
} satisfies KeySymbols;
