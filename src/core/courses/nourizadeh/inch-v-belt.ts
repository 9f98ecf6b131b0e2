import form from '../../calculators/inch-v-belt/form';
import type { Solution } from '../../calculators/inch-v-belt/solve';
import { defineCourse } from '../course';
import { steps } from './parts/vBeltSteps';
import { SYMBOLS, symbolsFor } from './parts/vBeltSymbols';

export default defineCourse<Solution>({
  symbols: SYMBOLS,
  symbolsFor,
  meanings: {
    L: 'meanings.trialLength',
    L_e: 'meanings.exactTrialLength',
    C_m: 'meanings.handCentres',
    h_dD: 'meanings.largeAboveDatum',
    a_pD: 'meanings.largeAbovePitch',
  },
  covers: ({ drive: { section } }) => !section.textbook && !section.byOutside,
  defaults: { lengthBasis: 'pitch', largeSize: 'made' },
  asks: ['section', 'smallDiameter'],
  examples: form.examples.filter(({ name }) => name === 'examples.course'),
  steps,
});
