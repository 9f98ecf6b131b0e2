import type { Legend } from '../../worksheet/legend';

export default {
  sought: ['length', 'wraps', 'spans', 'speeds', 'travel'],
  meanings: {
    'x_#': 'meanings.pulleyX',
    'y_#': 'meanings.pulleyY',
    x_0: 'meanings.startX',
    y_0: 'meanings.startY',
    Δx: 'meanings.acrossCentres',
    Δy: 'meanings.upCentres',
    'd_#': 'meanings.pulleyDiameter',
    'n_#': 'meanings.pulleySpeed',
    'θ_#': 'meanings.pulleyWrap',
    'b_#': 'meanings.pulleyArc',
    'C_#': 'meanings.nextCentres',
    'ψ_#': 'meanings.nextBearing',
    'α_#': 'meanings.spanTilt',
    'φ_#': 'meanings.spanHeading',
    's_#': 'meanings.spanLength',
    Σ: 'meanings.wrapSum',
  },
} satisfies Legend;
