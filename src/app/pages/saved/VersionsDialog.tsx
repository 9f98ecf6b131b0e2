import type { ReactNode } from 'react';
import { loadCalculator, textsOf } from '../../../core/registry';
import type { Calculator } from '../../../core/worksheet/calculator';
import { earlierVersions, type Saved } from '../../../store/savedRecord';
import { useLoaded } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { WithTexts } from '../../../ui/WithTexts';
import { DesignSummary } from '../../designs/DesignSummary';
import { Dialog } from '../../designs/Dialog';
import { openDesign } from '../../designs/openDesign';

const loaders: Record<string, () => Promise<Calculator>> = {};
const loaderOf = (id: string): (() => Promise<Calculator>) => (loaders[id] ??= () => loadCalculator(id));

function Versions({ saved }: { saved: Saved }): ReactNode {
  const calculator = useLoaded(loaderOf(saved.design.calculator));
  return (
    <ul className="entries">
      {earlierVersions(saved).map(({ design, savedAt }, index) => (
        <li key={index}>
          <button
            type="button"
            className="entry"
            data-action="open-version"
            // Under today's name, or saving it would make a new design.
            onClick={() => openDesign({ ...design, name: saved.design.name }, saved, false)}
          >
            <DesignSummary calculator={calculator} design={design} time={savedAt} />
          </button>
        </li>
      ))}
    </ul>
  );
}

/** The versions that a saved design has replaced. */
export function VersionsDialog({ saved, onClose }: { saved: Saved; onClose(): void }): ReactNode {
  const { t } = useWriter();
  return (
    <Dialog title={t('library.versions')} onClose={onClose}>
      <p className="help">{t('library.aboutVersions')}</p>
      {textsOf(saved.design.calculator).reduceRight<ReactNode>(
        (inner, name) => (
          <WithTexts name={name}>{inner}</WithTexts>
        ),
        <Versions saved={saved} />,
      )}
    </Dialog>
  );
}
