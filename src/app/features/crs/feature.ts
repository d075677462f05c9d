import { ArrowLeftRight, Globe } from 'lucide-react';
import type { Command, Feature } from '../../shell/feature.ts';
import { getWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, type OperandName, usableGeometry } from '../../state/work.ts';

function commandsFor(name: OperandName): Command[] {
  const shared = { group: 'Coordinates', menu: name, enabled: () => usableGeometry(getWork()[name]) !== undefined };
  return [
    {
      ...shared,
      id: `crs-${name}`,
      title: `Coordinate system of ${letter(name)}: assign or reproject…`,
      icon: Globe,
      run: async () => (await import('./dialog.tsx')).showSystems(name),
    },
    {
      ...shared,
      id: `swap-xy-${name}`,
      title: `Swap X and Y of ${letter(name)}`,
      icon: ArrowLeftRight,
      run: async () => (await import('./actions.ts')).changeCoordinates(name, { kind: 'swap' }),
    },
  ];
}

export const feature: Feature = {
  order: 45,
  commands: OPERAND_NAMES.flatMap(commandsFor),
};
