import type { ReactNode } from 'react';
import { useDrafts } from '../../store/drafts';
import { useApply } from '../../ui/editing';
import type { ControlProps } from '../../ui/form/control';
import { ValueControl } from '../../ui/form/ValueControl';

/** Choosing ISO 5048 starts on its itemised secondary resistances. A file without the key keeps the length coefficient. */
export function MethodControl(props: ControlProps): ReactNode {
  const apply = useApply();
  const chosen = useDrafts((drafts) => drafts.conveyor?.inputs.secondaryResistances);
  const choose = (method: unknown): void =>
    method === 'iso-5048' && !chosen
      ? apply({ inputs: { method, secondaryResistances: 'itemised' } })
      : props.onChange(method);
  return <ValueControl {...props} onChange={choose} />;
}
