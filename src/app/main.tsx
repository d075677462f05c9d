import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { showLoaded } from './canvas/navigation.ts';
import { loadMonaco } from './editor/text-editor.tsx';
import { loadWorld } from './map/world.ts';
import type { Feature } from './shell/feature.ts';
import { listenForKeys } from './shell/keyboard.ts';
import { installFeatures, startFeatures } from './shell/registry.ts';
import { Workbench } from './shell/workbench.tsx';
import { startInspecting } from './state/inspection.ts';
import { startReading } from './state/reading.ts';
import { startTheme } from './state/theme.ts';
import { prepareWorker } from './workers/pool.ts';

function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

const features = import.meta.glob<Feature>('./features/*/feature.{ts,tsx}', { eager: true, import: 'feature' });
installFeatures(Object.values(features));
startTheme();
listenForKeys();
startInspecting();
startReading(() => void showLoaded());
const root = document.getElementById('root');
if (root) flushSync(() => createRoot(root).render(<Workbench />));

// No await at the top level: chunks that are loaded on demand import from this one, and would wait for it for ever.
void startFeatures().then(async () => {
  document.documentElement.toggleAttribute('data-ready', true);
  await afterPaint();
  prepareWorker('operand');
  await loadMonaco();
  prepareWorker('open', true);
  prepareWorker('layer-check');
  void loadWorld();
});
