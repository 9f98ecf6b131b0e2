import { useState, type ReactNode } from 'react';
import { bandAround, TENSION_ALLOWANCE } from '../../core/sound/band';
import { q } from '../../core/quantity/quantity';
import { useTimelines } from '../../store/drafts';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import { Listen, MachineLog } from './Listen';
import './listen.css';
import { targetsOf, type Targets } from './targets';

function FoldedGauge({ calculator, used, fresh, highest }: Targets & { calculator: string }): ReactNode {
  const { t } = useWriter();
  const [open, setOpen] = useState(false);
  const [age, setAge] = useState<'new' | 'used'>('used');
  const [reading, setReading] = useState<number>();
  const target = (age === 'new' && fresh) || used;
  return (
    <details
      className="card span-tool screen-only"
      data-gauge
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{t('listen.title')}</summary>
      {open && (
        <>
          {fresh && (
            <div className="chips">
              {(['used', 'new'] as const).map((name) => (
                <button key={name} type="button" aria-pressed={age === name} onClick={() => setAge(name)}>
                  {t(`listen.ages.${name}`)}
                </button>
              ))}
            </div>
          )}
          <Listen
            {...{ calculator, target, reading }}
            band={bandAround(target, highest)}
            onReading={setReading}
          />
          <p className="help">{t('listen.allowance', { share: q(TENSION_ALLOWANCE, 'share') })}</p>
        </>
      )}
    </details>
  );
}

/** The overview's gauge and log, for any calculator with the result `spanFrequency`. */
export default function SpanTools(props: PartProps & { ownGauge?: boolean }): ReactNode {
  const { calculator } = props.design;
  const targets = targetsOf(props);
  // Another design starts without the last one's reading.
  const lineageId = useTimelines((timelines) => timelines[calculator]?.now.lineageId);
  return (
    <>
      {targets && !props.ownGauge && (
        <WithTexts name="listen">
          <FoldedGauge key={lineageId} calculator={calculator} {...targets} />
        </WithTexts>
      )}
      <MachineLog calculator={calculator} />
    </>
  );
}
