import form from '../../calculators/flat-belt/form';
import type { Solution } from '../../calculators/flat-belt/solve';
import { defineCourse } from '../course';

/** Section 17-2. The calculator's analysis of a given width is the book's, so its steps are only renamed. */
export default defineCourse<Solution>({
  symbols: {
    P: 'H_nom',
    P_d: 'H_d',
    P_max: 'H_max',
    n_1: 'n',
    v: 'V',
    θ: 'θ_d',
    μ: 'f',
    μ_u: 'f′',
    a_0: 'F_a',
    // The book has t for the thickness and for a V-belt's life.
    t: 't_b',
    A: 'A_b',
    E: 'R',
    R: 'Q',
    R_x: 'Q_x',
    R_y: 'Q_y',
    S_1: 'Q_1',
    S_2: 'Q_2',
  },
  // A polyamide belt has its table's thickness, whatever is typed.
  fields: { drivenSpeed: 'n_w', thickness: '' },
  // The book takes the wrap from the geometry, or gives it with no geometry, but never both.
  covers: ({ loop, overrides }) => !(loop && overrides.smallWrap),
  units: 'us',
  asks: ['material', 'width'],
  examples: form.examples.filter(({ name }) => name === 'examples.polyamide'),
  // The calculator's remarks are on other texts.
  steps: (_, standard) => standard.rest().map((step) => ({ ...step, course: undefined })),
});
