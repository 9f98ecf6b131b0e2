import { centreLines, circle, type CadDrawing, type CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout, type Wheel } from '../../core/cad/twoShafts';
import type { Sprocket } from '../../core/calculators/roller-chain/layout';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { sprocketOutline, toothFormOf } from '../../core/geometry/sprocket';

const wheelOf = ({ pitchDiameter, tipDiameter }: Sprocket): Wheel => ({
  diameter: pitchDiameter,
  outside: tipDiameter,
});

const drawings: CadDrawings<Solution> = ({ solution }) => {
  const { chain, layout } = solution.drive;
  function teethOf(name: CadDrawing['name'], { teeth }: Sprocket): CadDrawing[] {
    // The tooth form follows from the roller, so a chain of unknown roller has none.
    if (!chain.rollerDiameter) return [];
    const form = toothFormOf(chain.pitch, chain.rollerDiameter, teeth);
    const vertices = sprocketOutline(form).map(({ from, sweep }) => ({ point: from, sweep }));
    const guides = [circle('PITCH', [0, 0], form.pitchDiameter), ...centreLines([0, 0], form.tipDiameter)];
    return [{ name, shapes: [{ kind: 'outline', layer: 'OUTLINE', vertices }, ...guides] }];
  }
  return [
    twoShaftLayout(wheelOf(layout.driver), wheelOf(layout.driven), layout.centreDistance),
    ...teethOf('driver-sprocket', layout.driver),
    ...teethOf('driven-sprocket', layout.driven),
  ];
};

export default drawings;
