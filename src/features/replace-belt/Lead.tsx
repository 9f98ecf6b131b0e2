import type { ReactNode } from 'react';
import type { OtherDrive } from '../../core/calculators/families/markings/otherDrives';
import { isReplacement, type Solution } from '../../core/calculators/replace-belt/solve';
import { newDesign } from '../../core/design/design';
import { encodeDesign } from '../../core/design/link';
import { voidedBy } from '../../core/worksheet/verdict';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { HowTight } from './HowTight';
import './lead.css';
import { Pluck } from './Pluck';
import { AskFor, Question, StockSizes } from './WhichBelt';

function OtherCalculator({ calculator, name, inputs }: OtherDrive): ReactNode {
  const { t } = useWriter();
  return (
    <section className="card replace-other screen-only">
      <h2>{t(`other.${calculator}.is`, { name })}</h2>
      <a href={`#/${calculator}?d=${encodeDesign(newDesign(calculator, { inputs }))}`}>{t('other.open')}</a>
    </section>
  );
}

/** In the order of the job: which belt, how tight, and what else would fit. */
export default function Lead({ solution, report, results }: PartProps<Solution>): ReactNode {
  if (!isReplacement(solution)) return <OtherCalculator {...solution} />;
  const tension = voidedBy(report, 'staticTension') ? undefined : solution.tension;
  return (
    <>
      <Question solution={solution} />
      <AskFor solution={solution} />
      {tension && <HowTight {...{ tension, results }} />}
      <Pluck solution={solution} />
      <StockSizes solution={solution} />
    </>
  );
}
