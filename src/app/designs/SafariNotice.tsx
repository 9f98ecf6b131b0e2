import type { ReactNode } from 'react';
import { useWriter } from '../../ui/useWriter';
import { Notice } from './Notice';
import { expiringStorage } from './safari';

const isInstalled = (): boolean =>
  (navigator as { standalone?: boolean }).standalone === true ||
  matchMedia('(display-mode: standalone)').matches;

export function SafariNotice(): ReactNode {
  const { t } = useWriter();
  const device = expiringStorage(navigator, isInstalled());
  if (!device) return null;
  return (
    <Notice calm>
      <strong>{t('safari.expires')}</strong> {t(`safari.install.${device}`)} {t('safari.moveDesigns')}
    </Notice>
  );
}
