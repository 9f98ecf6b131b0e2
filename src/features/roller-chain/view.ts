import calculator from '../../core/calculators/roller-chain/form';
import { defineView } from '../../ui/view';
import { serviceClears, serviceGroup } from '../toothed/dutyForm';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance'] },
      { title: 'groups.givenChain', fields: ['series', 'chain', 'driverTeeth', 'drivenTeeth'] },
      serviceGroup,
      { title: 'groups.more', fields: ['strands', 'links', 'pitch'], folded: true },
    ],
    clears: {
      ...serviceClears,
      centreDistance: ['links'],
      series: ['chain', 'pitch'],
      chain: ['pitch'],
      pitch: ['chain'],
    },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Details'),
  alternatives: () => import('./Search'),
  stepFigure: () => import('./StepFigure'),
});
