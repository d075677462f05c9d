import { ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { foldPane } from '../../shell/layout.ts';
import { getWork, onWorkChange, useWork } from '../../state/store.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { toastError } from '../../ui/toast.tsx';
import { useStepsView } from './state.ts';

const StepsSection = lazyPart(async () => (await import('./section.tsx')).StepsSection);

function Steps(): ReactNode {
  const isChain = useWork((work) => work.operation?.earlier !== undefined);
  const typing = useStepsView((view) => view.typing);
  return (isChain || typing) && <StepsSection />;
}

function followLinks(): void {
  if (/[|\s]/.test(getWork().operation?.name ?? ''))
    import('./actions.ts').then((actions) => actions.unfoldLinkedSteps()).catch(toastError);
}

function typeSteps(): void {
  foldPane('side', false);
  useStepsView.setState({ typing: true });
}

export const feature: Feature = {
  order: 32,
  start() {
    onWorkChange((work, before) => work.operation !== before.operation && followLinks());
    followLinks();
  },
  parts: {
    side: [{ order: 5, Component: Steps }],
    operation: [{ order: 90, Component: lazyPart(async () => (await import('./adding.tsx')).StepButtons) }],
  },
  commands: [{ id: 'type-steps', title: 'Type a chain of steps…', group: 'Result', icon: ListOrdered, run: typeSteps }],
};
