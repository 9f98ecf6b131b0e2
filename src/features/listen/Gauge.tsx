import { useState, type ReactNode } from 'react';
import type text from '../../../locales/en/listen.json';
import { formatNumber } from '../../core/quantity/notation';
import { q } from '../../core/quantity/quantity';
import { AUDIBLE } from '../../core/sound/fundamental';
import { PLUCKS_NEEDED } from '../../core/sound/plucks';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { Dial, type DialProps } from './Dial';
import { FrequencyField } from './FrequencyField';
import './listen.css';
import { LogReading } from './LogReading';
import { useListening, type Listening } from './useListening';

declare module '../../core/worksheet/message' {
  interface Texts {
    listen: typeof text;
  }
}

export interface GaugeProps extends DialProps {
  /** The calculator whose design logs the readings. */
  calculator: string;
  /** Gets a frequency that was heard or typed, Hz, and undefined when the field is emptied or wrong. */
  onReading(frequency: number | undefined): void;
}

/** Small microphones hear little below this, Hz. */
const LOWEST_HEARD = 50;

function Progress({ listening }: { listening: Listening }): ReactNode {
  const { t } = useWriter();
  if (listening.state === 'off') return null;
  if (listening.state === 'asking') return <p>{t('listen.asking')}</p>;
  if (listening.state !== 'on') {
    return (
      <p className="notice" data-fault={listening.state}>
        <Icon name="warning" /> {t(`listen.faults.${listening.state}`)}
      </p>
    );
  }
  const { agreed, missed } = listening;
  return (
    <>
      <p className="listen-plucks" aria-hidden="true">
        {Array.from({ length: PLUCKS_NEEDED }, (_, index) => (
          <span key={index} className={index < agreed.length ? 'heard' : undefined} />
        ))}
      </p>
      <p>
        {t(missed ? 'listen.missed' : 'listen.pluck')}{' '}
        {t('listen.heard', { heard: agreed.length, needed: PLUCKS_NEEDED })}
      </p>
    </>
  );
}

/** The dial, with the microphone and a field as two ways to a reading. It needs the texts `listen`. */
export default function Gauge({ calculator, onReading, ...dial }: GaugeProps): ReactNode {
  const { t, notation } = useWriter();
  const { target, reading } = dial;
  // What was typed stays as it is until the reading changes in some other way.
  const [typed, setTyped] = useState<{ text: string; frequency?: number }>();
  const [seen, setSeen] = useState(reading);
  const [editing, setEditing] = useState(false);
  if (seen !== reading) {
    setSeen(reading);
    if (!editing && typed?.frequency !== reading) setTyped(undefined);
  }
  const { listening, start, stop } = useListening((frequency) => {
    setTyped(undefined);
    onReading(frequency);
  });
  const on = listening.state === 'on' || listening.state === 'asking';
  const limit = target > AUDIBLE.most ? 'high' : target < LOWEST_HEARD && 'low';
  return (
    <div className="listen">
      {limit && (
        <p className="listen-limit" data-limit={limit}>
          <Icon name="info" />{' '}
          {t(`listen.limits.${limit}`, {
            limit: q(limit === 'low' ? LOWEST_HEARD : AUDIBLE.most, 'frequency'),
          })}
        </p>
      )}
      <Dial {...dial} reading={on ? undefined : reading} />
      <div className="listen-controls">
        <p>{t('listen.how')}</p>
        <button
          type="button"
          className={on ? 'listen-button listen-on' : 'listen-button primary'}
          data-action="listen"
          onClick={on ? stop : start}
        >
          <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d="M9 6a3 3 0 016 0v5a3 3 0 01-6 0zM5.5 11a6.5 6.5 0 0013 0M12 17.5V21" />
          </svg>
          {t(on ? 'listen.stop' : 'listen.start')}
        </button>
        <div className="listen-progress" role="status" data-listening={listening.state}>
          <Progress listening={listening} />
        </div>
        <div onFocus={() => setEditing(true)} onBlur={() => setEditing(false)}>
          <FrequencyField
            name="gauge-reading"
            label={t('listen.typed')}
            text={typed?.text ?? (reading === undefined ? '' : formatNumber(reading, notation, 6))}
            onType={(text, frequency) => {
              stop();
              setTyped({ text, frequency });
              onReading(frequency);
            }}
          />
        </div>
        {reading !== undefined && !on && <LogReading key={reading} {...{ calculator, reading }} />}
      </div>
      <p className="help">{t('listen.caveat')}</p>
    </div>
  );
}
