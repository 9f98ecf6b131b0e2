import type { Solution } from '../../calculators/metric-v-belt/solve';
import { defineCourse } from '../course';
import { steps } from './parts/steps';
import { SYMBOLS } from './parts/symbols';

export default defineCourse<Solution>({
  symbols: SYMBOLS,
  meanings: {
    v_max: 'meanings.topSpeed',
    A_min: 'meanings.leastCentres',
    A_max: 'meanings.greatestCentres',
    φ_0: 'meanings.trialWrap',
    γ: 'meanings.spanAngle',
    γ_0: 'meanings.trialSpanAngle',
  },
  units: 'si',
  defaults: { deflectionTest: 'fixed-force', arcReading: 'two-decimals' },
  asks: ['section', 'smallDiameter', 'centreDistance'],
  examples: [
    {
      name: 'examples.course',
      inputs: {
        power: '10 kW',
        driverSpeed: '2920 rpm',
        drivenSpeed: '1950 rpm',
        machine: 'fan',
        startingTorque: 'normal',
        hoursPerDay: 16,
        section: 'SPZ',
        smallDiameter: '160 mm',
        centreDistance: '540 mm',
      },
    },
  ],
  steps,
});
