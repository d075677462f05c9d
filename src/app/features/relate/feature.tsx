import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';

const RelationSection = lazyPart(async () => (await import('./relation-section.tsx')).RelationSection);

function WithBoth(): ReactNode {
  const [a, b] = [useWork((work) => usableGeometry(work.a)), useWork((work) => usableGeometry(work.b))];
  const reading = useWork((work) => work.a.typed?.status === 'reading' || work.b.typed?.status === 'reading');
  return a && b && <RelationSection a={a} b={b} reading={reading} />;
}

export const feature: Feature = { order: 32, parts: { side: [{ order: 30, Component: WithBoth }] } };
