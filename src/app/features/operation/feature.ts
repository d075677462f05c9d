import { Copy, Scan, SquareFunction } from 'lucide-react';
import { fitGeometry } from '../../canvas/navigation.ts';
import { useScene } from '../../canvas/scene.ts';
import type { Command, Feature } from '../../shell/feature.ts';
import { foldPane } from '../../shell/layout.ts';
import { letter, OPERAND_NAMES } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { currentOutcome, resultGeometry, startOperating } from './outcome.ts';
import { usePicking } from './picking.ts';

const actions = (): Promise<typeof import('./actions.ts')> => import('./actions.ts');
const OF_RESULT = { group: 'Result', menu: 'result' } as const;

function openList(): void {
  foldPane('side', false);
  usePicking.setState({ open: true });
}

function zoomToResult(): unknown {
  const geometry = useScene.getState().result?.geometry;
  return geometry && fitGeometry(geometry);
}

export const feature: Feature = {
  order: 30,
  start: startOperating,
  parts: {
    side: [
      { order: 10, Component: lazyPart(async () => (await import('./operation-section.tsx')).OperationSection) },
      { order: 20, Component: lazyPart(async () => (await import('./result-section.tsx')).ResultSection) },
    ],
  },
  commands: [
    {
      id: 'choose-operation',
      title: 'Choose an operation…',
      group: 'Result',
      icon: SquareFunction,
      shortcuts: ['O'],
      run: openList,
    },
    {
      ...OF_RESULT,
      id: 'copy-result',
      title: 'Copy the result',
      icon: Copy,
      enabled: () => currentOutcome() !== undefined,
      run: async () => (await actions()).copyResult(),
    },
    {
      ...OF_RESULT,
      id: 'zoom-to-result',
      title: 'Zoom to the result',
      icon: Scan,
      enabled: () => useScene.getState().result !== undefined,
      run: zoomToResult,
    },
    ...OPERAND_NAMES.map(
      (name): Command => ({
        ...OF_RESULT,
        id: `result-to-${name}`,
        title: `Use the result as ${letter(name)}`,
        enabled: () => resultGeometry() !== undefined,
        run: async () => (await actions()).adoptResult(name),
      }),
    ),
  ],
};
