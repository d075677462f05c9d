import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 33,
  parts: { operation: [{ order: 6, Component: lazyPart(async () => (await import('./notice.tsx')).DegreesNotice) }] },
};
