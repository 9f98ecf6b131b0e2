import { useLayoutEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import { PaperOnly } from '../../ui/paperOnly';
import './paper.css';

/** True while something else is printed in place of the summary. */
export const useOtherSheet = create<boolean>(() => false);

/** While it is there, paper gets its children in place of the page. */
export function OtherSheet({ className, children }: { className: string; children: ReactNode }): ReactNode {
  useLayoutEffect(() => {
    const show = (shown: boolean): void => {
      document.body.classList.toggle('printing-other', shown);
      useOtherSheet.setState(shown);
    };
    show(true);
    return () => show(false);
  }, []);
  return createPortal(
    <div className={`print-only other-sheet ${className}`}>
      <PaperOnly value>{children}</PaperOnly>
    </div>,
    document.body,
  );
}
