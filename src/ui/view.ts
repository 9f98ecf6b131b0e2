import type { ComponentType, ReactNode } from 'react';
import type { Design, Entries } from '../core/design/design';
import type { Solved } from '../core/design/evaluate';
import type { Calculator, CalculatorForm } from '../core/worksheet/calculator';
import type { TextKey } from '../core/worksheet/message';
import type { ControlProps } from './form/control';
import type { Part } from './form/EntriesForm';

export type GuideTopic =
  | 'kinds'
  | 'materials'
  | 'layouts'
  | 'speeds'
  | 'lengths'
  | 'slip'
  | 'tensioning'
  | 'friction'
  | 'conveyor-parts'
  | 'conveyor-tension'
  | 'take-ups'
  | 'conveyor-faults';

export interface FormGroup<Key = string> {
  title: TextKey;
  fields: Key[];
  /** Closed until it is opened or holds a value. */
  folded?: boolean;
}

export interface FormBodyProps {
  groups: FormGroup[];
  design: Design;
  solved?: Solved;
  /** The field that the user has been sent to, which must then be drawn. */
  sought?: { path: string };
  /** Draws one labelled field. */
  control(key: string, part: Part): ReactNode;
}

export interface FormLayout<Key extends string = string> {
  /** Overrides need no group: they get one of their own, last. */
  groups: FormGroup<Key>[];
  /** Lays out the fields, overrides too, in place of a box for each group. */
  Body?: ComponentType<FormBodyProps>;
  /** Replaces the standard control of a field. */
  controls?: Partial<Record<Key, ComponentType<ControlProps>>>;
  /** False hides an input or override while it is empty. One that holds a value or a problem always shows. */
  relevant?(key: string, inputs: Entries): boolean;
  /** The empty rows that its lists begin with, after Start blank or when an example's values are cleared. */
  blank?: Partial<Record<Key, unknown[]>>;
  /** Fields to empty when another is filled in, since only one of them can hold. */
  clears?: Partial<Record<Key, Key[]>>;
  /** The page of the guide that explains a field. */
  guide?: Partial<Record<Key, GuideTopic>>;
}

export interface PartProps<Solution = unknown> extends Solved<Solution> {
  /** The design that this solution belongs to. */
  design: Design;
}

/** Loads a part of the page. It must be the same function on every render. */
export type LoadPart<Props> = () => Promise<{ default: ComponentType<Props> }>;

/** A calculator's page. Its parts load after the form is painted, and only those of the open view are drawn. */
export interface View<Solution = unknown, Key extends string = string> {
  calculator: Calculator<Solution>;
  form: FormLayout<Key>;
  /** In the overview, under the checks: things to tap, such as the next stock size. */
  lead?: LoadPart<PartProps<Solution>>;
  /** Its `lead` has a tension gauge, so the overview adds none for the result `spanFrequency`. */
  ownGauge?: boolean;
  /** The overview's drawing and charts. */
  figures: LoadPart<PartProps<Solution>>;
  /** Further drawings and comparisons, under the results. */
  details?: LoadPart<PartProps<Solution>>;
  /** Draws the chart that a step names as its `figure`. */
  stepFigure?: LoadPart<PartProps<Solution> & { figure: string }>;
  /** Paper only: a data sheet that fills the first page under the answer, in place of the list of parts. */
  cover?: LoadPart<PartProps<Solution>>;
  /** Paper has only the answer, the inputs, the figures and the notes, to fit one page. */
  onePage?: boolean;
  /** The search for other designs: a view of its own. */
  alternatives?: LoadPart<PartProps<Solution>>;
}

/** What a calculator's `view.ts` gives: the page, short of the solver, which loads once the form is painted. */
export type ViewFile<Solution = unknown, Key extends string = string> = Omit<
  View<Solution, Key>,
  'calculator'
> & {
  calculator: CalculatorForm;
};

export const defineView = <Solution, Inputs>(
  view: ViewFile<Solution, keyof Inputs & string> & { calculator: { inputs: Inputs } },
): ViewFile<Solution, keyof Inputs & string> => view;
