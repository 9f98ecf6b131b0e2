import { useState, type ReactNode } from 'react';
import { bandAround, TENSION_ALLOWANCE } from '../../core/sound/band';
import { q } from '../../core/quantity/quantity';
import { isQuantity } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import { Listen, MachineLog } from './Listen';
import './listen.css';

interface Targets {
  calculator: string;
  used: number;
  fresh?: number;
}

/** A result in Hz, unless it is missing or a failed check has voided it. */
function frequencyAt({ results, report }: PartProps, key: string): number | undefined {
  const value = results[key];
  return value && isQuantity(value) && value.si > 0 && !voidedBy(report, key) ? value.si : undefined;
}

function FoldedGauge({ calculator, used, fresh }: Targets): ReactNode {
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
            band={bandAround(target, Math.max(target, fresh ?? 0))}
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
  const used = frequencyAt(props, 'spanFrequency');
  return (
    <>
      {used && !props.ownGauge && (
        <WithTexts name="listen">
          <FoldedGauge {...{ calculator, used }} fresh={frequencyAt(props, 'newBeltFrequency')} />
        </WithTexts>
      )}
      <MachineLog calculator={calculator} />
    </>
  );
}
