import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import { readInputs } from '../../core/design/readInputs';
import { q, type UnitSystem } from '../../core/quantity/quantity';
import { asEntry } from '../../core/design/asEntry';
import { inputs, taskOf, type Task } from '../../core/calculators/step-pulleys/inputs';
import { asMeasured, solve, type PulleyStep } from '../../core/calculators/step-pulleys/solve';
import { isProblem } from '../../core/worksheet/findings';
import { useDrafts } from '../../store/drafts';
import { useApply } from '../../ui/editing';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { ValueControl } from '../../ui/form/ValueControl';
import { useWriter } from '../../ui/useWriter';
import './step-pulleys.css';

const useEntries = (): Entries => useDrafts((drafts) => drafts['step-pulleys']?.inputs) ?? {};

/** The entries for another task. The last results become its inputs; without any, it gets an empty row. */
function entriesForTask(entries: Entries, task: Task, units: UnitSystem): Entries {
  const { values, problems } = readInputs(entries, inputs);
  const solution = problems[0] ?? solve(values);
  const column = (key: Exclude<keyof PulleyStep, 'loop'>, as: 'length' | 'rotation'): unknown[] =>
    isProblem(solution)
      ? [null]
      : solution.steps.map((step) =>
          asEntry(q(as === 'length' ? asMeasured(solution, step[key]) : step[key], as), units),
        );
  return {
    find: task,
    driverDiameters: task === 'diameters' ? null : column('driver', 'length'),
    drivenDiameters: task === 'speeds' ? column('driven', 'length') : null,
    drivenSpeeds: task === 'diameters' ? column('drivenSpeed', 'rotation') : null,
    firstDriverDiameter: task === 'diameters' ? column('driver', 'length')[0] : null,
    firstDrivenDiameter: task === 'mates' ? column('driven', 'length')[0] : null,
  };
}

export function TaskControl(props: ControlProps): ReactNode {
  const { units } = useWriter();
  const apply = useApply();
  const entries = useEntries();
  return (
    <ValueControl
      {...props}
      value={props.value === 'diameters' ? taskOf(entries) : props.value}
      field={{ ...props.field, fallback: taskOf(entries) }}
      onChange={(task) => apply({ inputs: entriesForTask(entries, task as Task, units) })}
    />
  );
}

/** A step is a pair of diameters, so adding one to either pulley adds its partner to the other. */
export function DiametersControl(props: ControlProps): ReactNode {
  const { name, onChange } = props;
  const apply = useApply();
  const partner = name === 'driverDiameters' ? 'drivenDiameters' : 'driverDiameters';
  const entries = useEntries();
  const others = entries[partner];

  function add(rows: unknown[]): void {
    const partnerRows: unknown[] = Array.isArray(others) ? others : [];
    if (taskOf(entries) === 'mates' || rows.length !== partnerRows.length + 1) return onChange(rows);
    apply({ inputs: { [name]: rows, [partner]: [...partnerRows, partnerRows.at(-1) ?? null] } });
  }
  return <ListControl {...props} onAdd={add} />;
}
