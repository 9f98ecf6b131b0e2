import { polyline, type Point } from '../../../../ui/figure/drawing';
import { Cords, Drive, Words, type Picture } from './parts';
import { FLANK, groovedRim, polygon, times, wedge } from './shapes';

const RIB_CENTRES = [92, 150, 208];

export const banded: Picture = {
  height: 132,
  content: (
    <>
      <path
        className="wheel"
        d={polygon([
          [50, 46],
          ...RIB_CENTRES.flatMap((x) => wedge([x, 46], 46, 42)),
          [250, 46],
          [250, 104],
          [50, 104],
        ])}
      />
      {RIB_CENTRES.map((x) => (
        <g key={x}>
          <path className="rubber" d={polygon(wedge([x, 40], 46 + 12 * FLANK, 36))} />
          <Cords at={[x, 51]} count={5} />
        </g>
      ))}
      <path className="rubber" d="M66.8 32h166.4v8H66.8z" />
      <path className="cord" d="M67 36h166" />
      <path className="leader" d="M121 20v13" />
      <Words at={[121, 11]} name="tieBand" />
      <Words at={[150, 120]} name="rimInSection" />
    </>
  ),
};

const halfOfDouble = wedge([150, 32], 62, 24);

export const double: Picture = {
  height: 216,
  content: (
    <>
      <path
        className="rubber"
        d={polygon([...halfOfDouble, ...halfOfDouble.map(([x, y]): Point => [x, 64 - y]).toReversed()])}
      />
      <Cords at={[150, 32]} count={7} />
      <Words at={[194, 32]} anchor="start" name="section" />
      <Drive
        wheels={[
          [[46, 150], 38],
          [[150, 136], -32],
          [[254, 150], 38],
        ]}
      />
      <Words at={[150, 92]} name="reversed" />
      <Words at={[46, 204]} name="driver" />
      <Words at={[254, 204]} name="driven" />
    </>
  ),
};

const LINK = { pitch: 30, thickness: 9, holes: 3 };
const LINK_SLOPE = LINK.thickness / LINK.pitch;

/** A link lies on the next like a roof tile, so that each stud passes through three of them. */
function linkAt([x, y]: Point): string {
  const [from, to] = [-10, (LINK.holes - 1) * LINK.pitch + 10];
  const at = (along: number, below: number): Point => [x + along, y + along * LINK_SLOPE + below];
  return polygon([at(from, 0), at(to, 0), at(to, LINK.thickness), at(from, LINK.thickness)]);
}

export const link: Picture = {
  height: 132,
  content: (
    <>
      {times(7).map((index) => (
        <path
          key={index}
          className={index === 3 ? 'rubber picked' : 'rubber'}
          d={linkAt([30 + index * LINK.pitch, 48])}
        />
      ))}
      {times(5).map((index) => {
        const x = 30 + (index + 2) * LINK.pitch;
        const head = polyline([
          [x - 5, 44.5],
          [x + 5, 47.5],
        ]);
        return <path key={index} className="steel" d={`M${x} 46v31${head}m-10 28l10 3`} />;
      })}
      <path className="leader" d="M112 24v22M210 80v18" />
      <Words at={[112, 14]} name="oneLink" />
      <Words at={[210, 108]} name="stud" />
      <Words at={[76, 108]} name="fromTheSide" />
    </>
  ),
};

export const grooves: Picture = {
  height: 110,
  content: (
    <>
      <path className="wheel" d={groovedRim([52, 36], 44, 36, 76, 46)} />
      <path className="rubber" d={polygon(wedge([52, 36], 44, 27))} />
      <Words at={[52, 98]} name="standardGroove" />
      <path className="wheel" d={groovedRim([150, 20], 44 + 32 * FLANK, 52, 84, 62)} />
      <path className="rubber" d={polygon(wedge([150, 36], 44, 27))} />
      <Words at={[150, 98]} name="deepGroove" />
      <path className="wheel" d="M210 63h76v19h-76z" />
      <path className="rubber" d={polygon(wedge([248, 36], 44, 27))} />
      <Words at={[248, 98]} name="flatPulley" />
      {[52, 150, 248].map((x) => (
        <Cords key={x} at={[x, 45]} count={5} />
      ))}
    </>
  ),
};
