import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { COURSES } from '../../../core/courses/list';
import { KINDS } from '../../../core/practice/catalogue';
import type { ProblemKind } from '../../../core/practice/kind';
import { MOST_VARIANTS, variantSeeds } from '../../../core/practice/sheets';
import { CourseSelect } from '../../../features/practice/CourseSelect';
import { kindsLoader } from '../../../features/practice/kindsLoader';
import { chooseCourse, chooseSheets, usePractice } from '../../../store/practice';
import { Icon } from '../../../ui/Icon';
import { Loadable, useLoaded, usePaperWanted, whenReady } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { CountField, TopicChoices } from './Choices';
import { AnswerKey } from './AnswerKey';
import { Sheet } from './Sheet';
import './sheets.css';

const MOST_SETS = 9999;

/** Not a fixed first set, whose key any student could open. */
const randomSet = (): number => 1000 + Math.floor(Math.random() * (MOST_SETS - 999));

type Part = 'sheets' | 'key';

interface PaperProps {
  part: Part;
  kinds: ProblemKind[];
  course?: string;
  set: number;
  variants: number;
  heading: string;
}

/** The sheets or the key, never both. On screen the first sheet stands for them all. */
function Paper({ part, kinds, course, set, variants, heading }: PaperProps): ReactNode {
  const loaded = useLoaded(kindsLoader(kinds, course));
  const count = usePaperWanted() || part === 'key' ? variants : 1;
  const byKind = useMemo(
    () => loaded.map(({ kind, units, exercise }) => variantSeeds(kind, set, count, units).map(exercise)),
    [loaded, set, count],
  );
  if (part === 'key') return <AnswerKey byKind={byKind} set={set} heading={heading} />;
  return Array.from({ length: count }, (_, index) => (
    <Sheet
      key={index}
      variant={index + 1}
      heading={heading}
      exercises={byKind.flatMap((exercises) => exercises[index] ?? [])}
    />
  ));
}

/** The choices stay out of the address, since a browser may print that on every sheet. */
export default function Sheets(): ReactNode {
  const { t } = useWriter();
  const { course, sheets } = usePractice();
  const [firstSet] = useState(randomSet);
  const [part, setPart] = useState<Part>('sheets');
  const [invalid, setInvalid] = useState({ variants: false, set: false });
  const kinds = KINDS.filter(({ id }) => sheets.kinds.includes(id));
  const { set = firstSet, heading } = sheets;
  const variants = Math.min(sheets.variants, MOST_VARIANTS);
  const ready = kinds.length > 0 && !invalid.variants && !invalid.set;

  // Kept, so that the key still matches the sheets after a reload.
  useEffect(() => {
    if (sheets.set === undefined) chooseSheets({ set });
  }, [sheets.set, set]);

  function change(key: 'variants' | 'set', value: number | undefined): void {
    setInvalid({ ...invalid, [key]: value === undefined });
    if (value !== undefined) chooseSheets({ [key]: value });
  }
  async function print(wanted: Part): Promise<void> {
    flushSync(() => setPart(wanted));
    await whenReady();
    window.print();
  }

  return (
    <>
      <p className="sheets-lead screen-only">{t('sheets.lead')}</p>
      <div className="sheets-layout">
        <div className="card sheet-choices screen-only">
          <TopicChoices />
          <CourseSelect
            courses={COURSES}
            value={course}
            onChange={chooseCourse}
            help={t('practice.courseHelp')}
          />
          <CountField
            name="variants"
            label={t('sheets.variants')}
            value={variants}
            most={MOST_VARIANTS}
            onChange={(value) => change('variants', value)}
          />
          <CountField
            name="set"
            label={t('sheets.set')}
            help={t('sheets.setHelp')}
            value={set}
            most={MOST_SETS}
            onChange={(value) => change('set', value)}
          >
            <button data-action="new-set" onClick={() => change('set', randomSet())}>
              {t('sheets.newSet')}
            </button>
          </CountField>
          <label className="field">
            {t('sheets.heading')}
            <input
              name="heading"
              dir="auto"
              autoComplete="off"
              maxLength={120}
              value={heading}
              onChange={({ target }) => chooseSheets({ heading: target.value })}
            />
          </label>
          <div className="actions">
            <button
              className="primary"
              data-action="print-sheets"
              disabled={!ready}
              onClick={() => void print('sheets')}
            >
              <Icon name="print" /> {t('sheets.printSheets')}
            </button>
            <button data-action="print-key" disabled={!ready} onClick={() => void print('key')}>
              <Icon name="print" /> {t('sheets.printKey')}
            </button>
          </div>
        </div>
        {kinds.length === 0 ? (
          <p className="card no-topics">{t('sheets.none')}</p>
        ) : (
          <section aria-label={t('sheets.preview')}>
            <div className="actions preview-tabs screen-only">
              {(['sheets', 'key'] as const).map((each) => (
                <button
                  key={each}
                  data-view={each}
                  aria-pressed={each === part}
                  onClick={() => setPart(each)}
                >
                  {t(each === 'key' ? 'sheets.key' : 'sheets.firstSheet')}
                </button>
              ))}
            </div>
            <Loadable>
              <Paper {...{ part, kinds, course, set, variants, heading }} />
            </Loadable>
          </section>
        )}
      </div>
    </>
  );
}
