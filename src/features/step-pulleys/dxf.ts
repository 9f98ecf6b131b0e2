import { centreLines, circle, type CadDrawings } from '../../core/cad/drawing';
import { beltRound } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/step-pulleys/solve';

/** Every step, with the belt on it. */
const drawings: CadDrawings<Solution> = ({ solution: { steps } }) => {
  const loop = steps[0]?.loop;
  if (!loop) return [];
  const { centreDistance, layout } = loop;
  const shapes = [
    ...steps.flatMap(({ driver, driven }) => [
      circle('OUTLINE', [0, 0], driver),
      circle('OUTLINE', [centreDistance, 0], driven),
      beltRound(driver, driven, centreDistance, layout),
    ]),
    ...centreLines([0, 0], Math.max(...steps.map(({ driver }) => driver))),
    ...centreLines([centreDistance, 0], Math.max(...steps.map(({ driven }) => driven))),
  ];
  return [{ name: 'layout', shapes }];
};

export default drawings;
