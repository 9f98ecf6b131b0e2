import { Fragment, type ReactNode } from 'react';
import { isQuantity, type Value } from '../core/worksheet/message';
import { useWriter } from './useWriter';

/** A value on the page. Numbers are isolated, or right-to-left text would turn −5 into 5−. */
export function Shown({ value, digits }: { value: Value; digits?: number }): ReactNode {
  const { show, separator } = useWriter();
  if (Array.isArray(value)) {
    return value.map((item, index) => (
      <Fragment key={index}>
        {index > 0 && <span className="separator">{separator}</span>}
        <Shown value={item} digits={digits} />
      </Fragment>
    ));
  }
  if (typeof value === 'object' && !isQuantity(value)) return <span>{show(value, digits)}</span>;
  return <bdi dir={typeof value === 'string' ? undefined : 'ltr'}>{show(value, digits)}</bdi>;
}
