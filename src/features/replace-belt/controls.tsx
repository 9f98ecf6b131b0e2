import type { FocusEvent, ReactNode } from 'react';
import type { ControlProps } from '../../ui/form/control';
import { TextControl } from '../../ui/form/simpleControls';
import { ValueControl } from '../../ui/form/ValueControl';
import './controls.css';

/** A dimension line with its arrowheads, across from x, or down from y. */
const across = (x: number, y: number, length: number): string =>
  `M${x + 4} ${y - 3}l-4 3 4 3m-4-3h${length}m-4-3l4 3-4 3`;
const down = (x: number, y: number, length: number): string =>
  `M${x - 3} ${y + 4}l3-4 3 4m-3-4v${length}m-3-4l3 4 3-4`;

const SECTION = <path className="wheel wheel-driver" d="M24 20h48l-11 32H35z" />;

const pulley = (className: string): ReactNode => (
  <>
    <path className="thin" d="M14 28h52M54 5h24M54 51h24" />
    <path className={className} d="M30 5h4l5 10h6l5-10h4v46h-4l-5-10h-6l-5 10h-4z" />
    <path className="measure" d={down(73, 5, 46)} />
  </>
);

/** How each measurement is taken. The help under the field says the same in words. */
const SKETCHES: Partial<Record<string, ReactNode>> = {
  driverDiameter: pulley('wheel wheel-driver'),
  drivenDiameter: pulley('wheel'),
  topWidth: (
    <>
      {SECTION}
      <path className="thin" d="M24 20V5M72 20V5" />
      <path className="measure" d={across(24, 10, 48)} />
    </>
  ),
  height: (
    <>
      {SECTION}
      <path className="thin" d="M72 20h16M61 52h27" />
      <path className="measure" d={down(83, 20, 32)} />
    </>
  ),
  outsideLength: (
    <>
      <circle className="belt" cx="17" cy="22" r="14" />
      <circle className="centre-line" cx="79" cy="22" r="14" />
      <path className="thin" d="M2 38h92M38 20h20m-5-4l5 4-5 4" />
      <path className="measure" d={`M17 31v22M79 31v22${across(17, 48, 62)}`} />
    </>
  ),
  centreDistance: (
    <>
      <circle className="wheel wheel-driver" cx="16" cy="21" r="12" />
      <circle className="wheel" cx="75" cy="21" r="18" />
      <path className="thin" d="M12 21h8M16 17v36M71 21h8M75 17v36" />
      <path className="measure" d={across(16, 48, 59)} />
    </>
  ),
};

/** A tap selects the old value, so that typing replaces it. */
function selectAll({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
}

/** A number beside a drawing of how to measure it. */
export function MeasureControl(props: ControlProps): ReactNode {
  return (
    <div className="measuring" onFocus={selectAll}>
      <svg className="sketch" viewBox="0 0 96 56" aria-hidden="true">
        {SKETCHES[props.name]}
      </svg>
      <ValueControl {...props} />
    </div>
  );
}

/** Large letters, and a keyboard that starts in capitals and corrects nothing. */
export function MarkingControl(props: ControlProps): ReactNode {
  return (
    <div className="marking" onFocus={selectAll}>
      <TextControl {...props} code />
    </div>
  );
}
