import { useMemo, type ReactNode } from 'react';
import type text from '../../../locales/en/paper.json';
import type { Design } from '../../core/design/design';
import { withPicks, type Evaluation } from '../../core/design/evaluate';
import { useSettings } from '../../store/settings';
import { QrCode } from '../../ui/QrCode';
import { usePrinting } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { designLink, linkReach } from '../share/designLink';
import './paper.css';
import { longDate } from './longDate';

declare module '../../core/worksheet/message' {
  interface Texts {
    paper: typeof text;
  }
}

/** Past this many characters the code is dense, and leaves out the notes, which are on the paper anyway. */
const DENSE_LINK = 900;

/** The side of the code, mm: about 0.42 mm a module, which an office printer and a phone can manage. */
const codeSize = (link: string): number => Math.max(28, Math.round(6 + 1.35 * Math.sqrt(link.length)));

interface Props {
  title: string;
  design: Design;
  evaluation: Evaluation;
}

/** A project or author left empty is a line to fill in by hand. */
export function TitleBlock({ title, design, evaluation }: Props): ReactNode {
  const { t, notation } = useWriter();
  const { language } = notation;
  const author = useSettings((settings) => settings.author);
  // Drawn again for each print, so that a tab left open overnight does not give yesterday's date.
  usePrinting();
  const link = useMemo(() => {
    // The log is left out, or the code would grow with every reading.
    const picked = { ...withPicks(design, evaluation), log: undefined };
    const whole = designLink(picked, language);
    return whole.length > DENSE_LINK ? designLink({ ...picked, notes: undefined }, language) : whole;
  }, [design, evaluation, language]);

  const cell = (label: string, value?: string): ReactNode => (
    <div>
      <dt>{label}</dt>
      <dd>
        <bdi>{value}</bdi>
      </dd>
    </div>
  );
  return (
    <div className="title-block">
      <h1>{title}</h1>
      <dl>
        {cell(t('paper.project'), design.name)}
        {cell(t('paper.author'), author)}
        {cell(t('paper.date'), longDate(new Date(), notation))}
        {cell(t('paper.program'), `Beltwright ${APP_VERSION}`)}
      </dl>
      <div className="title-code" style={{ inlineSize: `${Math.min(80, codeSize(link))}mm` }}>
        <QrCode text={link} />
        <small>{t(`paper.scan.${linkReach()}`)}</small>
      </div>
    </div>
  );
}

/** Under the title block. In a hand-in they can state the problem. */
export function DesignNotes({ design: { notes } }: { design: Design }): ReactNode {
  return (
    notes && (
      <p className="remarks" dir="auto">
        {notes}
      </p>
    )
  );
}
