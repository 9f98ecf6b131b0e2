import type { ReactNode } from 'react';
import { fieldLabel } from '../../text/labels';
import { Badge } from '../Badge';
import { Icon } from '../Icon';
import { KeySymbol } from '../KeySymbol';
import { useWriter } from '../useWriter';
import type { GuideTopic } from '../view';
import { controlId, keyOf } from './control';

/** `example`: it still holds an example's value. `yours`: it replaces a table's value. */
export type Mark = 'example' | 'yours';

interface Props {
  name: string;
  error?: string;
  label?: string;
  guide?: GuideTopic;
  mark?: Mark;
  /** The control stands beside its label. */
  short?: boolean;
  /** The control is a list of controls. */
  group?: boolean;
  children: ReactNode;
}

/** A control with its label, its help (the text `help.<key>`, if there is one) and its error. */
export function Labelled({ name, error, label, guide, mark, short, group, children }: Props): ReactNode {
  const writer = useWriter();
  const id = controlId(name);
  const title = label ?? fieldLabel(keyOf(name), writer);
  const help = name.includes('.') ? undefined : writer.find(`help.${name}`);
  const Box = group ? 'fieldset' : 'div';
  return (
    <Box
      className={group ? 'field field-wide' : short ? 'field field-short' : 'field'}
      data-field={name}
      data-mark={mark}
    >
      {group ? (
        <legend>{title}</legend>
      ) : (
        <label htmlFor={id}>
          {title} <KeySymbol kind="field" name={name} /> {mark === 'yours' && <Badge mark="yours" />}
        </label>
      )}
      {children}
      <div id={`${id}-about`}>
        {mark === 'example' && <p className="visually-hidden">{writer.t('marks.example')}</p>}
        {error && (
          <p className="error">
            <Icon name="warning" /> <span>{error}</span>
          </p>
        )}
        {(help || guide) && (
          <p className="help">
            {help} {guide && <a href={`#/guide/${guide}`}>{writer.t(`guideTopics.${guide}`)}</a>}
          </p>
        )}
      </div>
    </Box>
  );
}
