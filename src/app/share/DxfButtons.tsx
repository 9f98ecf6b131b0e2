import { useState, type ReactNode } from 'react';
import type { CadDrawing, CadDrawings } from '../../core/cad/drawing';
import type { Design } from '../../core/design/design';
import type { Solved } from '../../core/design/evaluate';
import { Icon } from '../../ui/Icon';
import { Loadable, preload, useLoaded } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { EditorProps } from '../calculator/editor';
import { Notice } from '../designs/Notice';
import { downloadBlob, fileNameOf } from './download';

const drawingFiles = import.meta.glob<{ default: CadDrawings }>('../../features/*/dxf.ts');
const loadWriter = (): Promise<typeof import('./dxf')> => import('./dxf');

interface Props {
  load(): Promise<{ default: CadDrawings }>;
  design: Design;
  solved: Solved;
}

function Buttons({ load, design, solved }: Props): ReactNode {
  const { t } = useWriter();
  const [failed, setFailed] = useState(false);
  const drawings = useLoaded(load).default(solved);
  if (drawings.length === 0) return null;

  async function save({ name, shapes }: CadDrawing): Promise<void> {
    try {
      const { writeDxf } = await preload(loadWriter);
      downloadBlob(
        `${fileNameOf(design)}-${name}.dxf`,
        new Blob([writeDxf(shapes)], { type: 'image/vnd.dxf' }),
      );
    } catch {
      setFailed(true);
    }
  }

  return (
    <>
      <h3>{t('dxf.title')}</h3>
      {drawings.map((drawing) => (
        <button
          key={drawing.name}
          type="button"
          data-action={`dxf-${drawing.name}`}
          onClick={() => void save(drawing)}
        >
          <Icon name="download" /> {t(`dxf.drawings.${drawing.name}`)}
        </button>
      ))}
      {failed && <Notice>{t('dxf.failed')}</Notice>}
      <p className="help">{t(solved.verdict === 'fails' ? 'dxf.aboutFailing' : 'dxf.about')}</p>
    </>
  );
}

/** Download the calculator's drawings for CAD, if it has a `dxf.ts`. */
export function DxfButtons({ design, evaluation }: Omit<EditorProps, 'view'>): ReactNode {
  const load = drawingFiles[`../../features/${design.calculator}/dxf.ts`];
  if (!load || !evaluation.ok) return null;
  return (
    <Loadable>
      <Buttons load={load} design={design} solved={evaluation} />
    </Loadable>
  );
}
