import type { Feature } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { getWork } from '../../state/store.ts';
import { stepThroughProblems } from './choosing.ts';
import { chooseMarker, paintProblems } from './markers.ts';
import { acceptSelfTouchingRings, ProblemCount, ProblemsPanel } from './panel.tsx';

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
