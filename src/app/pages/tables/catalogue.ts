import type { TableId } from '../../../core/tables/lookup';
import type { Sheet } from './sheet';

/** In the order that the page lists them. */
export const SHEETS: Record<TableId, () => Promise<{ default: Sheet }>> = {
  'metric-v-belts': () => import('./sheets/metricVBelts'),
  'inch-v-belts': () => import('./sheets/inchVBelts'),
  'narrow-inch-v-belts': () => import('./sheets/narrowInchVBelts'),
  'maker-ratings': () => import('./sheets/makerRatings'),
  'shigley-v-belts': () => import('./sheets/shigleyVBelts'),
  'stock-lengths': () => import('./sheets/stockLengths'),
  'belt-markings': () => import('./sheets/beltMarkings'),
  'taper-pulleys': () => import('./sheets/taperPulleys'),
  motors: () => import('./sheets/motors'),
  'workshop-tension': () => import('./sheets/workshopTension'),
  'section-charts': () => import('./sheets/sectionCharts'),
  'service-factors': () => import('./sheets/serviceFactors'),
  'service-factors-toothed': () => import('./sheets/toothedServiceFactors'),
  'flat-belts': () => import('./sheets/flatBelts'),
  'ribbed-belts': () => import('./sheets/ribbedBelts'),
  'timing-belts': () => import('./sheets/timingBelts'),
  'timing-trapezoidal': () => import('./sheets/trapezoidalBelts'),
  'timing-htd': () => import('./sheets/htdBelts'),
  'timing-polyurethane': () => import('./sheets/polyurethaneBelts'),
  'roller-chains': () => import('./sheets/rollerChains'),
  'chain-ratings': () => import('./sheets/chainRatings'),
  conveyors: () => import('./sheets/conveyors'),
  'conveyor-components': () => import('./sheets/conveyorComponents'),
  'bulk-materials': () => import('./sheets/bulkMaterials'),
};
