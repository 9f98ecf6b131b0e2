import '../ui/polyfills';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterPaint } from '../ui/schedule';
import '../ui/styles/index.css';
import { App } from './App';
import { holdInstallOffer } from './install/offer';
import { keepOffline } from './install/offline';
import { startNavigation, useNavigation } from './navigation';

startNavigation();
holdInstallOffer();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Precaching waits for the first page, so that it never slows the first result.
const stop = useNavigation.subscribe(() => {
  stop();
  afterPaint(() => void keepOffline());
});
