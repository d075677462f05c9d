import { Shrink } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature, Slots } from '../../shell/feature.ts';
import { getFindings } from '../../state/inspection.ts';
import { letter, OPERAND_NAMES } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { Button } from '../../ui/button.tsx';
import { toastError } from '../../ui/toast.tsx';
import { outcomeToKeep, useShrinking } from './state.ts';

const actions = (): Promise<typeof import('./actions.ts')> => import('./actions.ts');
const ShrinkPlate = lazyPart(async () => (await import('./plate.tsx')).ShrinkPlate);

function Progress(): ReactNode {
  const running = useShrinking((state) => state.running);
  return running && <ShrinkPlate running={running} />;
}

function ShrinkToProblem({ name, index }: Slots['problem']): ReactNode {
  const shrink = (): void =>
    void actions()
      .then(({ shrinkToProblem }) => shrinkToProblem(name, index))
      .catch(toastError);
  return (
    <Button small icon={Shrink} title="Reduce the geometry to the least that still has this problem" onClick={shrink}>
      Shrink
    </Button>
  );
}

export const feature: Feature = {
  order: 62,
  parts: { canvas: [{ order: 5, Component: Progress }], problem: [{ order: 30, Component: ShrinkToProblem }] },
  commands: [
    {
      id: 'shrink-to-outcome',
      title: 'Shrink the inputs, keeping the outcome',
      group: 'Report',
      menu: 'result',
      icon: Shrink,
      enabled: () => outcomeToKeep() !== undefined,
      run: async () => (await actions()).shrinkToOutcome(),
    },
    ...OPERAND_NAMES.map((name) => ({
      id: `shrink-${name}`,
      title: `Shrink ${letter(name)} to its first problem`,
      group: 'Report',
      icon: Shrink,
      enabled: () => Boolean(getFindings(name).inspection?.problems.length),
      run: async () => (await actions()).shrinkToProblem(name, 0),
    })),
  ],
};
