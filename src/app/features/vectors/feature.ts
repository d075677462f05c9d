import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 32,
  parts: { operation: [{ order: 5, Component: lazyPart(async () => (await import('./hint.tsx')).VectorHint) }] },
};
