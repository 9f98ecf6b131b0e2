import type { Solution } from '../../calculators/belt-tension/solve';
import { say } from '../../worksheet/message';
import { defineCourse } from '../course';
import { bookLines, loopMeanings } from './parts/loop';

/** The book's S = T/σ_a for a belt's section, in kgf and cm, and its pulley for a belt speed. */
export default defineCourse<Solution>({
  symbols: {
    A: 'S',
    F_1: 'T',
    T_1: 'M_1',
    T_2: 'M_2',
    v: 'V',
    v_opt: 'V_opt',
    t: 'e',
    C: 'A',
    L_s: 'MN',
    R: 'F_R',
    R_x: 'F_x',
    R_y: 'F_y',
    R_N: 'F_N',
    S_1: 'Q_1',
    S_2: 'Q_2',
  },
  meanings: ({ loop }) => loopMeanings(loop),
  units: { base: 'technical', length: 'cm', distance: 'cm' },
  steps: ({ loop }, standard) =>
    standard.rest().map((step) => {
      if (!loop || step.name.key !== 'steps.wraps') return step;
      const { radii, angle, span, wraps } = bookLines(loop);
      return { ...step, text: say('woodworking.radiiText'), lines: [...radii, ...angle, ...span, ...wraps] };
    }),
});
