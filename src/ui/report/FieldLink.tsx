import { createContext, useContext, type ReactNode } from 'react';
import { pathLabel } from '../../text/labels';
import { useWriter } from '../useWriter';

/** Brings a field of the form into view, and gives it the focus. Undefined on paper. */
export const SeekContext = createContext<((path: string) => void) | undefined>(undefined);

/** Leads to a field. Its words are "Enter: <the field's name>", unless it is given some. */
export function FieldLink({ path, children }: { path: string; children?: ReactNode }): ReactNode {
  const writer = useWriter();
  const seek = useContext(SeekContext);
  if (!seek) return children;
  return (
    <button
      type="button"
      className={children ? 'link' : undefined}
      data-seek={path}
      onClick={() => seek(path)}
    >
      {children ?? writer.t('page.enter', { fields: pathLabel(path, writer) })}
    </button>
  );
}
