import type { Feature } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { acceptSelfTouchingRings } from '../../state/actions.ts';
import { getWork } from '../../state/store.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { stepThroughProblems } from './choosing.ts';
import { ProblemCount } from './count.tsx';
import { chooseMarker, paintProblems } from './markers.ts';

const ProblemsPanel = lazyPart(async () => (await import('./panel.tsx')).ProblemsPanel);

function step(by: 1 | -1): void {
  showTab('problems');
  stepThroughProblems(by);
}

export const feature: Feature = {
  order: 40,
  tabs: [{ id: 'problems', title: 'Problems', order: 10, Badge: ProblemCount, Panel: ProblemsPanel }],
  overlays: [paintProblems],
  onMarkerClick: chooseMarker,
  commands: [
    { id: 'next-problem', title: 'Go to the next problem', group: 'Problems', shortcuts: ['N'], run: () => step(1) },
    {
      id: 'previous-problem',
      title: 'Go to the previous problem',
      group: 'Problems',
      shortcuts: ['Shift+N'],
      run: () => step(-1),
    },
    {
      id: 'self-touching-rings',
      title: 'Accept self-touching rings, as Esri does',
      group: 'Problems',
      menu: 'more',
      checked: () => getWork().selfTouchingRingsFormHoles === true,
      run: () => acceptSelfTouchingRings(!getWork().selfTouchingRingsFormHoles),
    },
  ],
};
