import { useMemo, type ReactNode } from 'react';
import { MOTORS, type Motor } from '../../core/calculators/families/v-belt/motors';
import { isBlank } from '../../core/design/design';
import { q } from '../../core/quantity/quantity';
import type { Writer } from '../../text/writer';
import { controlAttributes, type ControlProps } from '../../ui/form/control';
import { useWriter } from '../../ui/useWriter';

function optionGroups({ t }: Writer): ReactNode[] {
  const groups = new Map<string, Motor[]>();
  for (const motor of MOTORS.values()) {
    const key = motor.iec
      ? t('motors.iec', { poles: motor.iec.poles })
      : t('motors.nema', { speed: q(motor.speed, 'rotation') });
    groups.set(key, [...(groups.get(key) ?? []), motor]);
  }
  return [...groups].map(([key, motors]) => (
    <optgroup key={key} label={key}>
      {motors.map(({ name, power, speed, iec }) => (
        <option key={name} value={name}>
          {t('motors.option', {
            power: q(power, iec ? 'kW' : 'hp'),
            speed: q(speed, 'rotation'),
            frame: iec ? `IEC ${iec.frame}` : 'NEMA',
          })}
        </option>
      ))}
    </optgroup>
  ));
}

/** The standard motors, grouped by poles or speed. An entry that is none of them is shown as it is. */
export function MotorControl(props: ControlProps): ReactNode {
  const writer = useWriter();
  const groups = useMemo(() => optionGroups(writer), [writer]);
  const current = isBlank(props.value) ? '' : String(props.value);
  return (
    <div className="control">
      <select
        {...controlAttributes(props)}
        value={current}
        onChange={(event) => props.onChange(event.target.value || null)}
      >
        <option value="">{writer.t(current ? 'form.leaveOut' : 'form.none')}</option>
        {current && !MOTORS.has(current) && <option value={current}>{current}</option>}
        {groups}
      </select>
    </div>
  );
}
