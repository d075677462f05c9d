import { Wrench } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Command, Feature } from '../../shell/feature.ts';
import { getFindings, useFindings } from '../../state/inspection.ts';
import { getWork, useWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, type OperandName, usableGeometry } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { Button } from '../../ui/button.tsx';
import { showDialog } from '../../ui/dialog.tsx';
import { previewRepairs, useRepairing } from './repairing.ts';

const RepairSection = lazyPart(async () => (await import('./repair-section.tsx')).RepairSection);
const RepairAllDialog = lazyPart(async () => (await import('./repair-all-dialog.tsx')).RepairAllDialog);

/** Offers to repair the layer with this id, or else one that the user chooses. */
export function offerRepairAll(layer?: string): void {
  showDialog(<RepairAllDialog layer={layer} />);
}

function RepairButtons({ name }: { name: OperandName }): ReactNode {
  const layer = useWork((work) => work.layers.find(({ id }) => id === work[name].feature?.layer)?.id);
  return (
    <>
      {layer && (
        <Button small onClick={() => offerRepairAll(layer)}>
          Repair all…
        </Button>
      )}
      <Button small variant="primary" icon={Wrench} onClick={() => previewRepairs(name)}>
        Repair…
      </Button>
    </>
  );
}

/** The previews close by themselves once there is nothing to repair. */
function Previews(): ReactNode {
  const { name } = useRepairing();
  const geometry = useWork((work) =>
    name && work[name].typed?.status !== 'reading' ? usableGeometry(work[name]) : undefined,
  );
  const { inspection, current } = useFindings(name ?? 'a');
  const needless = name !== undefined && current && !inspection?.problems.length;
  useEffect(() => {
    if (needless) previewRepairs(undefined);
  }, [needless]);
  return name && geometry && <RepairSection key={name} name={name} geometry={geometry} />;
}

export const feature: Feature = {
  order: 42,
  parts: { problem: [{ order: 90, Component: RepairButtons }], side: [{ order: 0, Component: Previews }] },
  commands: [
    ...OPERAND_NAMES.map(
      (name): Command => ({
        id: `repair-${name}`,
        title: `Repair ${letter(name)}…`,
        group: 'Repair',
        icon: Wrench,
        menu: name,
        enabled: () => Boolean(getFindings(name).inspection?.problems.length),
        run: () => previewRepairs(name),
      }),
    ),
    {
      id: 'repair-all',
      title: 'Repair all features of a layer…',
      group: 'Repair',
      icon: Wrench,
      menu: 'more',
      enabled: () => getWork().layers.length > 0,
      run: () => offerRepairAll(),
    },
  ],
};
