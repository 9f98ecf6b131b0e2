import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { hasTeeth } from '../../core/calculators/speed-train/inputs';
import { directionOf } from '../../core/calculators/speed-train/report';
import {
  isSized,
  type Shaft as RunningShaft,
  type SizedStage,
  type Solution,
} from '../../core/calculators/speed-train/solve';
import { reversals } from '../../core/calculators/speed-train/stage';
import { at } from '../../core/tables/lookup';
import { say } from '../../core/worksheet/message';
import type { TableData } from '../../ui/DataTable';
import { Drawing, Label, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { beltPath } from '../../ui/figure/TwoPulleys';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';
import { arrange, BETWEEN, LINE, type Row } from './arrange';

/** With no speed given, a shaft has only its direction. */
type Shaft = Pick<RunningShaft, 'reversed'> & Partial<RunningShaft>;

/** A longer train is cut into figures of this many stages, each of which fits a page. */
const STAGES_PER_FIGURE = 4;

/** Half the width of a tooth count's label, px. */
const LABEL_REACH = 24;

function Teeth({ at: [x, y], radius, teeth }: { at: Point; radius: number; teeth: number }): ReactNode {
  // Teeth too fine to see are drawn coarser. The label gives their number.
  const drawn = Math.max(1, Math.round(Math.min(teeth, radius * 1.6)));
  const depth = Math.min(6, (4 * radius) / drawn, radius / 2);
  return (
    <circle className="train-teeth" cx={x} cy={y} r={radius} pathLength={2 * drawn} strokeWidth={depth} />
  );
}

function StageDrawing({
  row,
  index,
  before,
  after,
}: {
  row: Row;
  index: number;
  before: Shaft;
  after: Shaft;
}): ReactNode {
  const { show } = useWriter();
  const { onPaper } = useSymbols();
  const { stage, y, driverX, drivenX, driverRadius, drivenRadius, idlerRadius } = row;
  const toothed = hasTeeth(stage.kind);
  const onward = Math.sign(drivenX - driverX);
  const wheels = [
    { x: driverX, radius: driverRadius, clockwise: !before.reversed },
    ...Array.from({ length: stage.idlers }, (_, idler) => ({
      x: driverX + onward * (driverRadius + (2 * idler + 1) * idlerRadius),
      radius: idlerRadius,
      clockwise: before.reversed === (idler % 2 === 0),
    })),
    { x: drivenX, radius: drivenRadius, clockwise: !after.reversed },
  ];
  const [left, right] = [at(wheels, onward > 0 ? 0 : -1), at(wheels, onward > 0 ? -1 : 0)];
  const layout = stage.kind === 'crossed-belt' ? 'crossed' : 'open';
  function size(value: number, wheel: 1 | 2): string {
    const words = show(toothed ? value : q(value, 'length'));
    if (onPaper) return `${toothed ? 'z' : 'd'}_${2 * index + wheel} = ${words}`;
    return toothed ? `z = ${words}` : `Ø ${words}`;
  }
  /** A wheel's label must clear the belt, or step aside from the larger gear that it meshes with. */
  const labelAt = (x: number, radius: number, outward: number, down: number): Point =>
    stage.kind === 'gear'
      ? [x + outward * Math.max(LABEL_REACH - radius, 0), y + down * (radius + 13)]
      : [x, y + down * ((3 * radius + row.reach) / 4 + 12)];
  return (
    <>
      {wheels.map(({ x, radius, clockwise }, place) => (
        <g key={place}>
          <Wheel at={[x, y]} radius={radius} clockwise={clockwise} driver={place === 0} />
          {stage.kind === 'gear' && (
            <Teeth at={[x, y]} radius={radius} teeth={(stage.driver * radius) / driverRadius} />
          )}
        </g>
      ))}
      {stage.kind !== 'gear' && (
        <path
          className={toothed ? 'belt train-chain' : 'belt'}
          d={beltPath([left.x, y], left.radius, [right.x, y], right.radius, layout)}
        />
      )}
      <Label at={labelAt(driverX, driverRadius, -onward, 1)}>{size(stage.driver, 1)}</Label>
      <Label at={labelAt(drivenX, drivenRadius, onward, -1)}>{size(stage.driven, 2)}</Label>
    </>
  );
}

interface TrainProps {
  stages: SizedStage[];
  shafts: Shaft[];
  /** How many stages come before these. */
  skipped: number;
  width: number;
}

function Train({ stages, shafts, skipped, width }: TrainProps): ReactNode {
  const { t, show } = useWriter();
  const { rows, height } = arrange(stages, width);
  const nameOf = (index: number): string => t('figures.shaft', { shaft: skipped + index + 1 });
  const speedOf = ({ speed, reversed }: Shaft): string =>
    `${speed ? `${show(q(speed, 'rotation'))} ` : ''}${reversed ? '↺' : '↻'}`;
  return (
    <Drawing
      width={width}
      height={height}
      label={shafts.map((shaft, index) => `${nameOf(index)}: ${speedOf(shaft)}`).join('; ')}
    >
      {shafts.map((shaft, index) => {
        const [above, below] = [rows[index - 1], rows[index]];
        const x = below?.driverX ?? at(rows, -1).drivenX;
        const y = (above ? above.y + above.reach : -LINE) + BETWEEN / 2;
        const side = x < width / 2 ? 1 : -1;
        const anchor = side > 0 ? 'start' : 'end';
        return (
          <g key={index}>
            <path className="centre-line" d={`M${x} ${above?.y ?? y - LINE}V${below?.y ?? y + LINE}`} />
            <Label at={[x + 7 * side, y - LINE / 2]} anchor={anchor} words muted>
              {nameOf(index)}
            </Label>
            <Label at={[x + 7 * side, y + LINE / 2]} anchor={anchor}>
              {speedOf(shaft)}
            </Label>
          </g>
        );
      })}
      {rows.map((row, index) => (
        <StageDrawing
          key={index}
          row={row}
          index={skipped + index}
          before={at(shafts, index)}
          after={at(shafts, index + 1)}
        />
      ))}
    </Drawing>
  );
}

function tableOf(shafts: Shaft[], skipped: number): TableData {
  const loaded = at(shafts, 0).load ? [say('fields.power'), say('table.torque')] : [];
  const running = at(shafts, 0).speed ? [say('table.speed')] : [];
  return {
    head: [say('table.shaft'), ...running, say('results.direction'), ...loaded],
    rows: shafts.map((shaft, index) => [
      skipped + index + 1,
      ...(shaft.speed ? [q(shaft.speed, 'rotation')] : []),
      directionOf(shaft),
      ...(shaft.load ? [q(shaft.load.power, 'power'), q(shaft.load.torque, 'torque')] : []),
    ]),
  };
}

function shaftsOf({ shafts, stages }: Solution): Shaft[] {
  if (shafts.length > 0) return shafts;
  let turns = 0;
  return [
    { reversed: false },
    ...stages.map((stage) => ({ reversed: (turns += reversals(stage)) % 2 === 1 })),
  ];
}

export const partCount = ({ stages }: Solution): number => Math.ceil(stages.length / STAGES_PER_FIGURE);

/** One part of the train, counted from 0. */
export function TrainFigure({ solution, part }: { solution: Solution; part: number }): ReactNode {
  const { t } = useWriter();
  const skipped = part * STAGES_PER_FIGURE;
  const stages = solution.stages.slice(skipped, skipped + STAGES_PER_FIGURE);
  const shafts = shaftsOf(solution).slice(skipped, skipped + STAGES_PER_FIGURE + 1);
  // A train is drawn only with all its sizes.
  if (!stages.every(isSized)) return null;
  const title =
    partCount(solution) > 1
      ? t('figures.part', { from: skipped + 1, to: skipped + shafts.length })
      : t('figures.train');
  return (
    <Figure title={title} caption={part === 0 && t('figures.caption')} data={tableOf(shafts, skipped)} wide>
      {(width) => <Train {...{ stages, shafts, skipped, width }} />}
    </Figure>
  );
}
