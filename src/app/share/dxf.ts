import { Colors, DxfWriter, LWPolylineFlags, Units, type vec3_t } from '@tarikjabiri/dxf';
import { extentsOf, type Layer, type Shape } from '../../core/cad/drawing';
import type { Point } from '../../core/geometry/sprocket';

const LAYERS: Record<Layer, [colour: number, lineType: string]> = {
  OUTLINE: [Colors.White, 'Continuous'],
  BELT: [Colors.Blue, 'Continuous'],
  PITCH: [Colors.Magenta, 'CENTER'],
  CENTRE: [Colors.Red, 'CENTER'],
};

/** Long dash, gap, short dash, gap, mm. */
const CHAIN_LINE = [8, -1.5, 1.5, -1.5];

/** To a nanometre, which also keeps out the exponents that some readers refuse. */
const millimetres = (metres: number): number => Number((metres * 1000).toFixed(6));
const place = ([x, y]: Point): vec3_t => ({ x: millimetres(x), y: millimetres(y), z: 0 });

/** A DXF file (AutoCAD 2007, ASCII) in millimetres. An outline is one closed polyline, its arcs given as bulges. */
export function writeDxf(shapes: Shape[]): string {
  const file = new DxfWriter();
  file.setUnits(Units.Millimeters);
  file.setVariable('$MEASUREMENT', { 70: 1 });
  const [least, most] = extentsOf(shapes).map(place) as [vec3_t, vec3_t];
  file.setVariable('$EXTMIN', { 10: least.x, 20: least.y, 30: 0 });
  file.setVariable('$EXTMAX', { 10: most.x, 20: most.y, 30: 0 });
  file.addLType('CENTER', 'Centre line', CHAIN_LINE);
  for (const layer of new Set(shapes.map(({ layer }) => layer))) file.addLayer(layer, ...LAYERS[layer]);

  for (const shape of shapes) {
    const layerName = shape.layer;
    if (shape.kind === 'line') file.addLine(place(shape.from), place(shape.to), { layerName });
    else if (shape.kind === 'circle')
      file.addCircle(place(shape.centre), millimetres(shape.radius), { layerName });
    else {
      const vertices = shape.vertices.map(({ point, sweep = 0 }) => ({
        point: place(point),
        bulge: Math.tan(sweep / 4),
      }));
      file.addLWPolyline(vertices, { layerName, flags: LWPolylineFlags.Closed });
    }
  }
  return `${file.stringify()}\n`;
}
