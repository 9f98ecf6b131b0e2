import { useEffect, useRef, useState } from 'react';
import { createListener } from '../../core/sound/listener';
import { agreedFrequency, agreeing } from '../../core/sound/plucks';
import { openMicrophone, type MicrophoneFault } from './microphone';

/** The microphone goes off after this long without a reading, s. */
const LONGEST_LISTEN = 40;

export type Listening =
  | { state: 'off' | 'asking' | 'unclear' | MicrophoneFault }
  /** `agreed` are the notes that agree so far. `missed`: the last sound was no clear note. */
  | { state: 'on'; agreed: number[]; missed?: boolean };

/** Listens until three plucks agree. The microphone also goes off when the page is hidden or left. */
export function useListening(onHeard: (frequency: number) => void): {
  listening: Listening;
  start(): void;
  stop(): void;
} {
  const [listening, setListening] = useState<Listening>({ state: 'off' });
  const close = useRef<() => void>(undefined);
  const report = useRef(onHeard);
  useEffect(() => {
    report.current = onHeard;
  });
  useEffect(() => {
    const whenHidden = (): void => {
      if (!document.hidden) return;
      close.current?.();
      setListening({ state: 'off' });
    };
    document.addEventListener('visibilitychange', whenHidden);
    return () => {
      document.removeEventListener('visibilitychange', whenHidden);
      close.current?.();
    };
  }, []);

  function end(state: 'off' | 'unclear'): void {
    close.current?.();
    setListening({ state });
  }

  function onOpen(sampleRate: number): (piece: Float32Array) => void {
    const listen = createListener(sampleRate);
    const notes: number[] = [];
    let samples = 0;
    setListening({ state: 'on', agreed: [] });
    return (piece) => {
      for (const { frequency } of listen(piece)) {
        if (frequency) notes.push(frequency);
        const reading = agreedFrequency(notes);
        if (reading) {
          end('off');
          return report.current(Math.round(reading * 10) / 10);
        }
        setListening({ state: 'on', agreed: agreeing(notes), missed: !frequency });
      }
      samples += piece.length;
      if (samples > LONGEST_LISTEN * sampleRate) end('unclear');
    };
  }

  function start(): void {
    close.current?.();
    setListening({ state: 'asking' });
    close.current = openMicrophone({ onOpen, onFault: (state) => setListening({ state }) });
  }

  return { listening, start, stop: () => end('off') };
}
