import type { ReactNode } from 'react';
import { Boundary } from '../ui/boundary.tsx';
import type { Part, Slots } from './feature.ts';
import { contributions } from './registry.ts';

/** Shows what the features have for a place. */
export function Slot<Name extends keyof Slots>({ name, props }: { name: Name; props: Slots[Name] }): ReactNode {
  return contributions<Part<Slots[Name]>>((feature) => feature.parts?.[name])
    .map((part, key) => ({ ...part, key }))
    .sort((p, q) => p.order - q.order)
    .map(({ key, Component }) => (
      <Boundary key={key}>
        <Component {...props} />
      </Boundary>
    ));
}
