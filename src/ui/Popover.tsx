import { useEffect, useRef, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import './popover.css';

const TAB_STOPS = 'a[href], summary, :is(button, input, select, textarea):enabled';

interface Props {
  id: string;
  /** The panel's name, for screen readers. */
  label: string;
  /** The button that opens it. */
  button: ComponentProps<'button'>;
  open: boolean;
  onToggle(open: boolean): void;
  /** They stay mounted while the panel is closed. */
  children: ReactNode;
}

/**
 * A button and the panel that it opens over the page. Escape or a tap outside closes the panel, and the focus goes
 * back to the button. The oldest supported browsers have no Popover API.
 */
export function Popover({ id, label, button, open, onToggle, children }: Props): ReactNode {
  const opener = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!open) return;
    const [from, to] = [opener.current, panel.current];
    to?.focus();
    return () => {
      const focused = document.activeElement;
      // A tap on another control leaves the focus there.
      if (to?.contains(focused) || focused?.matches('body, main')) from?.focus({ preventScroll: true });
    };
  }, [open]);

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const close = (): void => onToggle(false);
    const isOutside = ({ target }: Event): boolean =>
      ![panel, opener].some(({ current }) => current?.contains(target as Node));
    // It closes on release, since the press moves the focus. A drag that selects text may end outside.
    let pressedOutside = false;
    addEventListener('pointerdown', (event) => (pressedOutside = isOutside(event)), options);
    addEventListener('pointerup', () => pressedOutside && close(), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), options);
    addEventListener('hashchange', close, options);
    return () => listening.abort();
  }, [open, onToggle]);

  function keepTabInside(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'Tab') return;
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(TAB_STOPS)];
    if (event.shiftKey) stops.reverse();
    const onPanel = event.target === event.currentTarget;
    if (stops.length > 0 && event.target !== stops.at(-1) && !onPanel) return;
    event.preventDefault();
    stops[0]?.focus();
  }

  return (
    <>
      <button
        {...button}
        ref={opener}
        type="button"
        aria-haspopup="dialog"
        aria-expanded={open}
        aria-controls={id}
        onClick={() => onToggle(!open)}
      />
      {createPortal(
        <div
          ref={panel}
          id={id}
          role="dialog"
          aria-label={label}
          className="card popover"
          hidden={!open}
          tabIndex={-1}
          onKeyDown={keepTabInside}
        >
          {children}
        </div>,
        document.body,
      )}
    </>
  );
}
