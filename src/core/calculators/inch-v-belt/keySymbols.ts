import type { KeySymbols } from '../../courses/course';
import { sharedSymbols } from '../families/v-belt/keySymbols';

export default {
  ...sharedSymbols,
  keys: {
    ...sharedSymbols.keys,
    effectiveLength: 'L',
    smallPitchDiameter: 'd_p',
    largePitchDiameter: 'D_p',
    speedRatioFactor: 'K_SR',
  },
} satisfies KeySymbols;
