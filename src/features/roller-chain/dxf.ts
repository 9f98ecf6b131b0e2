import { centreLines, circle, type CadDrawing, type CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout, type Wheel } from '../../core/cad/twoShafts';
import type { Sprocket } from '../../core/calculators/roller-chain/layout';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { sprocketOutline } from '../../core/geometry/sprocket';

const wheelOf = ({ pitchDiameter, tipDiameter }: Sprocket): Wheel => ({
  diameter: pitchDiameter,
  outside: tipDiameter,
});

/** The tooth form follows from the roller, so a chain of unknown roller has none. */
function teethOf(name: CadDrawing['name'], { form }: Sprocket): CadDrawing[] {
  if (!form) return [];
  const vertices = sprocketOutline(form).map(({ from, sweep }) => ({ point: from, sweep }));
  const guides = [circle('PITCH', [0, 0], form.pitchDiameter), ...centreLines([0, 0], form.tipDiameter)];
  return [{ name, shapes: [{ kind: 'outline', layer: 'OUTLINE', vertices }, ...guides] }];
}

const drawings: CadDrawings<Solution> = ({ solution }) => {
  const { driver, driven, centreDistance } = solution.drive.layout;
  return [
    twoShaftLayout(wheelOf(driver), wheelOf(driven), centreDistance),
    ...teethOf('driver-sprocket', driver),
    ...teethOf('driven-sprocket', driven),
  ];
};

export default drawings;
