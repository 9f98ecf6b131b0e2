import type { KeySymbols } from '../../courses/course';
import { sharedSymbols } from '../families/v-belt/keySymbols';
import { shigleySymbols } from './shigley/keySymbols';
import type { Solution } from './solve';

export default {
  ...sharedSymbols,
  keys: {
    ...sharedSymbols.keys,
    effectiveLength: 'L',
    smallPitchDiameter: 'd_p',
    largePitchDiameter: 'D_p',
    speedRatioFactor: 'K_SR',
  },
  instead: ({ shigley }) => shigley && shigleySymbols,
} satisfies KeySymbols<Solution>;
