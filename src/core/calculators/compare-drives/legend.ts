import type { Legend } from '../../worksheet/legend';

export default {
  sought: ['kinds', 'belts', 'wheels', 'centreDistances'],
  meanings: {
    n_2: 'fields.drivenSpeed',
    n: 'results.drivenSpeed',
    L_o: 'meanings.overallLength',
    d_1: 'meanings.driverWheel',
    d_2: 'meanings.drivenWheel',
    e: 'results.speedErrors',
  },
} satisfies Legend;
