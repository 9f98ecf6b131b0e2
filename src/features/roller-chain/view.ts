import calculator from '../../core/calculators/roller-chain';
import { defineView } from '../../ui/view';
import { serviceClears, serviceGroup } from '../toothed/dutyForm';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.duty', fields: ['power', 'driverSpeed'] },
      serviceGroup,
      { title: 'groups.sprockets', fields: ['driverTeeth', 'drivenTeeth', 'centreDistance'] },
      { title: 'groups.givenChain', fields: ['chain', 'strands', 'links'], folded: true },
    ],
    clears: { ...serviceClears, centreDistance: ['links'] },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Details'),
  stepFigure: () => import('./StepFigure'),
});
