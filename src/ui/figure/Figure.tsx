import { useContext, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Boundary } from '../Boundary';
import { DataTable, type TableData } from '../DataTable';
import { PaperOnly } from '../paperOnly';
import { usePrinting } from '../schedule';
import { useWriter } from '../useWriter';
import './figure.css';

/** A figure is never wider than the text of an A4 page, px. */
const WIDEST = 640;

/** Lines differ in dash as well as colour, to read in black and white. */
const DASHES = [undefined, '7 4', '2 3', '10 3 2 3', '14 5', '4 6'];

export const pen = (index: number): { stroke: string; strokeDasharray?: string } => ({
  stroke: `var(--series-${index % DASHES.length})`,
  strokeDasharray: DASHES[index % DASHES.length],
});

/** A line in pen number `pen`; without one, the design's point. */
export interface LegendEntry {
  label: string;
  pen?: number;
}

interface Props {
  title: string;
  legend?: LegendEntry[];
  caption?: ReactNode;
  /** The figure's numbers as text. */
  data?: TableData;
  /** Takes a whole row, where two figures would fit side by side. */
  wide?: boolean;
  /** Draws at a width in px. A size fixed this way prints truly; a responsive chart does not. */
  children(width: number): ReactNode;
}

const Drawn = ({ draw, width }: { draw: Props['children']; width: number }): ReactNode => draw(width);

/** The width to draw at, px, or 0 until it is known. It is known before the first paint, and before printing. */
function useWidth(box: RefObject<HTMLElement | null>, wide?: boolean): number {
  const [paperOnly, printing] = [useContext(PaperOnly), usePrinting()];
  const onPaper = paperOnly || printing;
  const [widths, setWidths] = useState({ screen: 0, paper: 0 });
  useLayoutEffect(() => {
    const canvas = box.current;
    if (!canvas) return;
    // Paper gets the same drawing from every screen: across the page, or in one of two columns.
    const paper = WIDEST / (!wide && canvas.matches('.figures > * > .canvas') ? 2 : 1);
    const fit = (room: number): void =>
      setWidths((old) => {
        const screen = Math.min(WIDEST, Math.floor(room)) || old.screen;
        return screen === old.screen && paper === old.paper ? old : { screen, paper };
      });
    if (onPaper) return fit(0);
    fit(canvas.getBoundingClientRect().width);
    const observer = new ResizeObserver(([entry]) => {
      if (entry && !matchMedia('print').matches) fit(entry.contentRect.width);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [box, wide, onPaper]);
  return onPaper ? widths.paper : widths.screen;
}

export function Figure({ title, legend, caption, data, wide, children }: Props): ReactNode {
  const { t } = useWriter();
  const box = useRef<HTMLDivElement>(null);
  const width = useWidth(box, wide);
  const [open, setOpen] = useState(false);

  return (
    <figure className={wide ? 'card figure figure-wide' : 'card figure'}>
      <figcaption>{title}</figcaption>
      <div ref={box} className="canvas" dir="ltr">
        <Boundary>{width > 0 && <Drawn draw={children} width={width} />}</Boundary>
      </div>
      {legend && (
        <ul className="legend">
          {legend.map((entry, index) => (
            <li key={index}>
              <svg viewBox="0 0 28 12" aria-hidden="true">
                {entry.pen === undefined ? (
                  <circle className="point" cx="14" cy="6" r="5" />
                ) : (
                  <path d="M0 6h28" strokeWidth="2.5" {...pen(entry.pen)} />
                )}
              </svg>
              {entry.label}
            </li>
          ))}
        </ul>
      )}
      {caption && <p className="help">{caption}</p>}
      {data && (
        <details className="screen-only" onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{t('page.asNumbers')}</summary>
          {open && <DataTable {...data} />}
        </details>
      )}
    </figure>
  );
}
