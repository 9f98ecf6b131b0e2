import { Arrow, Dimension, Wheel } from '../../../../ui/figure/drawing';
import { Rolls, Weight } from './conveyorParts';
import { Drive, Sign, Words, type Picture } from './parts';
import { times } from './shapes';

const FORCE = 'var(--series-1)';

export const resistances: Picture = {
  height: 150,
  content: (
    <>
      <path className="bulk" d="M44 102l5-11 194-57 8 7z" />
      <Drive
        wheels={[
          [[250, 58], 15],
          [[34, 122], 15],
        ]}
      />
      <Arrow from={[150, 46]} to={[92, 63]} stroke={FORCE} />
      <Sign at={[114, 42]}>F</Sign>
      <Arrow from={[176, 58]} to={[176, 126]} stroke={FORCE} />
      <Words at={[176, 138]} name="loadWeight" />
      <Dimension from={[268, 122]} to={[268, 58]} offset={-10}>
        {''}
      </Dimension>
      <Sign at={[290, 90]}>H</Sign>
    </>
  ),
};

export const grip: Picture = {
  height: 140,
  content: (
    <>
      <Wheel at={[220, 70]} radius={44} clockwise driver />
      <path className="belt" d="M150 26h70a44 44 0 0 1 0 88h-70" />
      <Arrow from={[148, 26]} to={[30, 26]} stroke={FORCE} />
      <Arrow from={[148, 114]} to={[104, 114]} stroke={FORCE} />
      <Sign at={[16, 26]}>T_1</Sign>
      <Sign at={[88, 114]}>T_2</Sign>
      <Words at={[100, 44]} name="arriving" />
      <Words at={[100, 94]} name="leaving" />
    </>
  ),
};

export const sag: Picture = {
  height: 120,
  content: (
    <>
      <path className="bulk" d="M40 44q55 30 110 0q55 30 110 0v-12q-55 18-110 0q-55 18-110 0z" />
      <Rolls at={times(3).map((roll) => [40 + 110 * roll, 50])} />
      <path className="belt" d="M24 50l16-6q55 30 110 0q55 30 110 0l16 6" />
      <Arrow from={[40, 16]} to={[8, 16]} stroke={FORCE} />
      <Arrow from={[260, 16]} to={[292, 16]} stroke={FORCE} />
      <Sign at={[50, 16]}>T</Sign>
      <Sign at={[250, 16]}>T</Sign>
      <Dimension from={[40, 56]} to={[150, 56]} offset={-28}>
        {''}
      </Dimension>
      <Sign at={[95, 98]}>a</Sign>
    </>
  ),
};

export const roundTheLoop: Picture = {
  height: 160,
  content: (
    <>
      <path className="thin" d="M30 8v124h250" />
      <Sign at={[16, 16]}>T</Sign>
      <path className="belt" d="M30 108L250 22" />
      <path className="belt" d="M250 100L30 110" strokeDasharray="7 4" />
      <Arrow from={[250, 24]} to={[250, 98]} stroke={FORCE} />
      <Sign at={[268, 18]}>T_1</Sign>
      <Sign at={[268, 60]}>T_e</Sign>
      <Sign at={[268, 102]}>T_2</Sign>
      <Words at={[146, 42]} name="carryRun" anchor="end" />
      <Words at={[150, 120]} name="returnRun" />
      <Words at={[20, 146]} name="tailPulley" anchor="start" />
      <Words at={[290, 146]} name="headPulley" anchor="end" />
    </>
  ),
};

export const gravityTakeUp: Picture = {
  height: 160,
  content: (
    <>
      <Wheel at={[114, 30]} radius={14} />
      <Wheel at={[186, 30]} radius={14} />
      <Wheel at={[150, 92]} radius={22} />
      <path className="belt" d="M10 16h104a14 14 0 0 1 14 14v62a22 22 0 0 0 44 0V30a14 14 0 0 1 14-14h104" />
      <Weight from={[150, 92]} drop={40} />
      <Arrow from={[114, 96]} to={[114, 58]} stroke={FORCE} />
      <Arrow from={[186, 96]} to={[186, 58]} stroke={FORCE} />
      <Sign at={[100, 80]}>T</Sign>
      <Sign at={[200, 80]}>T</Sign>
      <Sign at={[176, 141]}>G</Sign>
      <Words at={[250, 34]} name="returnRun" />
    </>
  ),
};
