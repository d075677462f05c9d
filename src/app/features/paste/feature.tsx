import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { useWork } from '../../state/store.ts';
import type { OperandName } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { usePaste } from './state.ts';

const PasteNotices = lazyPart(async () => (await import('./notices.tsx')).PasteNotices);
const MarksPlate = lazyPart(async () => (await import('./marks.tsx')).MarksPlate);

function Notices({ name }: { name: OperandName }): ReactNode {
  const wasPasted = usePaste(({ recognised }) => recognised?.pane === name);
  const isDescribed = useWork(({ [name]: { typed } }) => typed?.status === 'read' && typed.description !== undefined);
  return (wasPasted || isDescribed) && <PasteNotices name={name} />;
}

function Marks(): ReactNode {
  const marks = usePaste((paste) => paste.marks);
  return marks && <MarksPlate marks={marks} />;
}

export const feature: Feature = {
  order: 16,
  parts: { operand: [{ order: 5, Component: Notices }], canvas: [{ order: 15, Component: Marks }] },
};
