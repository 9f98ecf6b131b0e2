import type { Solution } from '../../calculators/roller-chain/solve';
import { defineCourse } from '../course';
import { beyondCourse } from '../steps';

/** Section 17-5. The book's K_1 corrects a table to the number of teeth; its formulas, used here, take the teeth. */
export default defineCourse<Solution>({
  symbols: {
    P: 'H_nom',
    P_d: 'H_d',
    P_a: 'H_1',
    P_b: 'H_2',
    P_1: 'H_tab',
    P_r: 'H_a',
    K_1: 'K_p',
    K_j: 'K_2',
    z: 'N',
    z_1: 'N_1',
    z_2: 'N_2',
    i: 'm_G',
    v: 'V',
    d_1: 'D_1',
    d_2: 'D_2',
  },
  units: 'us',
  defaults: { series: 'ansi' },
  asks: ['driverTeeth', 'drivenTeeth', 'chain', 'strands'],
  examples: [
    {
      name: 'examples.shigley',
      inputs: {
        power: '90 hp',
        // The book's service factor of 1.3 times its design factor of 1.5.
        serviceFactor: 1.95,
        driverSpeed: '300 rpm',
        driverTeeth: 17,
        drivenTeeth: 34,
        centreDistance: '43.75 in',
        chain: '140',
      },
    },
  ],
  steps: (_, standard) => [
    ...standard.take(
      'results.serviceFactor',
      'results.designPower',
      'results.drivenSpeed',
      'results.ratio',
      'results.chain',
      'results.ratingPerStrand',
      'results.strandFactor',
      'results.ratedPower',
      'results.links',
      'results.centreDistance',
      'steps.pitchDiameters',
      'results.chainSpeed',
      'results.speedVariation',
      'results.pull',
      'results.gallingSpeed',
      'results.lubrication',
    ),
    ...beyondCourse(standard.rest()),
  ],
});
