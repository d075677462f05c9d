import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { startChecking } from './checks.ts';
import { chooseFeatureAt, Legend, paintLayerProblems } from './on-canvas.tsx';
import { startWritingBack } from './write-back.ts';

export const feature: Feature = {
  order: 50,
  start() {
    startWritingBack();
    startChecking();
  },
  tabs: [
    {
      id: 'features',
      title: 'Features',
      order: 30,
      Panel: lazyPart(async () => (await import('./panel.tsx')).FeaturesPanel),
    },
  ],
  parts: { canvas: [{ order: 10, Component: Legend }] },
  overlays: [paintLayerProblems],
  onCanvasClick: chooseFeatureAt,
};
