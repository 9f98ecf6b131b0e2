import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Pulley } from '../../core/calculators/belt-path/inputs';
import { offset } from '../../core/calculators/belt-path/trace';
import type { Entries } from '../../core/design/design';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { Drawing, Label, polyline, Wheel, type Frame, type Point } from '../../ui/figure/drawing';
import '../../ui/figure/figure.css';
import { useWriter } from '../../ui/useWriter';
import { Belt, regionOf } from './Belt';
import { Handle } from './Handle';
import { withRoom } from './placeLabels';
import type { Scene } from './scene';
import { useBoardFrame } from './useBoardFrame';

interface Props {
  scene: Scene;
  /** The index of a pulley that a problem names. */
  faulty?: number;
  held: boolean;
  onHold(held: boolean): void;
  onMove(index: number, row: Entries): void;
}

function Picture({
  scene,
  faulty,
  frame,
  width,
}: Pick<Props, 'scene' | 'faulty'> & { frame: Frame; width: number }): ReactNode {
  const { t, show } = useWriter();
  const { solution } = scene;
  const path = solution?.path ?? scene.path;
  const fit = solution?.fit;
  const spot = ({ x, y }: { x: number; y: number }): Point => frame.at(x, y);
  const [originX, originY] = frame.at(0, 0);
  const given = fit && at(solution.inputs.pulleys, fit.index);
  const far = (2 * width) / frame.scale;
  const drawn = path?.pulleys ?? scene.pulleys;
  const numbered = withRoom(drawn.map((pulley) => pulley && spot(pulley)));
  const readable = scene.pulleys.filter((pulley) => !!pulley);
  return (
    <Drawing width={width} height={frame.height} label={t('board.name')}>
      <path className="board-axes" d={`M0 ${originY}H${width}M${originX} 0V${frame.height}`} />
      {given && (
        <path
          className="centre-line"
          d={polyline([-far, far].map((travel) => spot(offset(given, fit.direction, travel))))}
        />
      )}
      {!path && <path className="board-order" d={`${polyline(readable.map(spot))}Z`} />}
      {drawn.map(
        (pulley, index) =>
          pulley && (
            <g key={index} className={index === faulty ? 'board-faulty' : undefined}>
              <Wheel at={spot(pulley)} radius={(pulley.diameter * frame.scale) / 2} driver={index === 0} />
            </g>
          ),
      )}
      {given && (
        <circle
          className="board-ghost"
          cx={spot(given)[0]}
          cy={spot(given)[1]}
          r={(given.diameter * frame.scale) / 2}
        />
      )}
      {path && <Belt path={path} frame={frame} />}
      {drawn.map((pulley, index) => {
        if (!pulley || !numbered.includes(index)) return null;
        const [x, y] = spot(pulley);
        return (
          <g key={index} className="path-label">
            <g className="path-number">
              <Label at={[x, y - 11]}>{show(index + 1)}</Label>
            </g>
            {path && <Label at={[x, y + 12]}>{show(q(at(path.wraps, index), 'angle'))}</Label>}
          </g>
        );
      })}
    </Drawing>
  );
}

function Surface({ pulleys, width, ...props }: Props & { pulleys: Pulley[]; width: number }): ReactNode {
  const { scene, held, onHold, onMove } = props;
  const frame = useBoardFrame(regionOf([...pulleys, ...(scene.solution?.path.pulleys ?? [])]), width, held);
  return (
    <>
      <Picture scene={scene} faulty={props.faulty} frame={frame} width={width} />
      {scene.pulleys.map(
        (pulley, index) =>
          pulley && (
            <Handle
              key={index}
              {...{ index, pulley, frame, onHold }}
              row={at(scene.rows, index)}
              onMove={(row) => onMove(index, row)}
            />
          ),
      )}
    </>
  );
}

/** The pulleys, to drag. It is part of the form, so that it stays alive while the layout is impossible. */
export function Board(props: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  // The answer above grows when it turns into a problem. The page scrolls by as much, to keep the board under the finger.
  const heldAt = useRef<number>(undefined);
  useLayoutEffect(() => {
    const top = props.held ? box.current?.getBoundingClientRect().top : undefined;
    heldAt.current = top === undefined ? undefined : (heldAt.current ?? top);
    if (top !== undefined) scrollBy(0, top - (heldAt.current ?? top));
  });

  const pulleys = props.scene.pulleys.filter((pulley) => !!pulley);
  return (
    <div ref={box} className="board" dir="ltr">
      {width > 0 && pulleys.length > 0 && <Surface {...props} pulleys={pulleys} width={width} />}
    </div>
  );
}
