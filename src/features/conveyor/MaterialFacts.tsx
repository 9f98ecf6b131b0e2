import type { ReactNode } from 'react';
import { materialNamed, type MaterialName } from '../../core/calculators/conveyor/material';
import { q } from '../../core/quantity/quantity';
import { say, type Message } from '../../core/worksheet/message';
import { useWriter } from '../../ui/useWriter';

function factsOf(name: MaterialName): Message[] {
  const material = materialNamed(name);
  const facts = [
    ['density', 'density'],
    ['surchargeAngle', 'angle'],
    ['maxIncline', 'angle'],
  ] as const;
  return facts.flatMap(([key, as]) => {
    const value = material[key];
    return value === undefined ? [] : [say(`materials.${key}`, { value: q(value, as) })];
  });
}

/** What the tables know of the chosen material. */
export default function MaterialFacts({ name }: { name: MaterialName }): ReactNode {
  const { t } = useWriter();
  const facts = factsOf(name);
  return facts.length > 0 && <p className="help">{t('materials.known', { values: facts })}</p>;
}
