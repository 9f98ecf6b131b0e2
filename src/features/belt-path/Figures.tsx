import { useContext, type ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-path/solve';
import type { Spot } from '../../core/calculators/belt-path/trace';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { Arrow, Dimension, Drawing, fitFrame, Label, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useSymbols } from '../../ui/figure/useSymbols';
import { PaperOnly } from '../../ui/paperOnly';
import { useWideScreen } from '../../ui/useWideScreen';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { Belt, regionOf } from './Belt';
import { placeLabels, withRoom } from './placeLabels';

function Layout({ solution, width }: { solution: Solution; width: number }): ReactNode {
  const { t, show } = useWriter();
  const { onPaper } = useSymbols();
  const { path, clockwise, fit, inputs } = solution;
  const region = regionOf([...path.pulleys, ...inputs.pulleys]);
  const frame = fitFrame(region, width, 440, { side: 22, top: 22, bottom: 46 });
  const { scale, height } = frame;
  const spot = ({ x, y }: Spot): Point => frame.at(x, y);
  const length = (metres: number): string => show(q(metres, 'length', 'tape'));

  // Labels stay above the overall dimension.
  const labels = placeLabels(
    path,
    frame,
    { width, height: height - 22 },
    {
      diameter: (metres, index) => (onPaper ? `d_${index + 1} = ` : 'Ø ') + show(q(metres, 'length')),
      span: (metres, index) => (onPaper ? `s_${index + 1} = ` : '') + length(metres),
    },
  );

  return (
    <Drawing
      width={width}
      height={height}
      label={t('answer.length', { length: q(path.length, 'length', 'tape') })}
    >
      {path.pulleys.map((pulley, index) => (
        <Wheel
          key={index}
          at={spot(pulley)}
          radius={(pulley.diameter * scale) / 2}
          clockwise={at(clockwise, index)}
          driver={index === 0}
        />
      ))}
      <Belt path={path} frame={frame} />
      {fit && Math.abs(fit.travel) * scale > 4 && (
        <Arrow
          from={spot(at(inputs.pulleys, fit.index))}
          to={spot(at(path.pulleys, fit.index))}
          {...pen(1)}
        />
      )}
      <Dimension
        from={frame.at(region.left, region.bottom)}
        to={frame.at(region.right, region.bottom)}
        offset={-26}
      >
        {length(region.right - region.left)}
      </Dimension>
      <g className="path-label">
        {labels.map(({ text, at: middle, slope }, index) => (
          <g key={index} transform={`rotate(${(-slope * 180) / Math.PI} ${middle.join(' ')})`}>
            <Label at={middle}>{text}</Label>
          </g>
        ))}
        <g className="path-number">
          {withRoom(path.pulleys.map(spot)).map((index) => {
            const pulley = at(path.pulleys, index);
            const [x, y] = spot(pulley);
            const below = Math.min(12, Math.max(0, (pulley.diameter * scale) / 2 - 10));
            return (
              <Label key={index} at={[x, y + below]}>
                {show(index + 1)}
              </Label>
            );
          })}
        </g>
      </g>
    </Drawing>
  );
}

export function PathFigure({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const legend = solution.fit && [{ label: t('results.travel'), pen: 1 }];
  return (
    <Figure title={t('drawing.drive')} caption={t('figures.caption')} legend={legend} wide>
      {(width) => <Layout solution={solution} width={width} />}
    </Figure>
  );
}

/** True where the form's board stands beside the view. Paper never has the board. */
export function useBoardBeside(): boolean {
  const onPaper = useContext(PaperOnly);
  return useWideScreen() && !onPaper;
}

export default function Figures(props: PartProps<Solution>): ReactNode {
  return !useBoardBeside() && <PathFigure {...props} />;
}
