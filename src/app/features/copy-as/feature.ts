import { Code } from 'lucide-react';
import type { Feature } from '../../shell/feature.ts';
import { getWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';

export const feature: Feature = {
  order: 63,
  commands: [
    {
      id: 'copy-as',
      title: 'Copy as code or a bug report…',
      group: 'Report',
      menu: 'export',
      icon: Code,
      enabled: () => usableGeometry(getWork().a) !== undefined || getWork().operation !== undefined,
      run: async () => (await import('./dialog.tsx')).showCopyAs(),
    },
  ],
};
