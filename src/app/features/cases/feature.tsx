import { BookmarkCheck, Link, Play, Save } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { getWork, useWork } from '../../state/store.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { Badge } from '../../ui/notice.tsx';
import { currentOutcome } from '../operation/outcome.ts';

const actions = (): Promise<typeof import('./actions.ts')> => import('./actions.ts');
const hasCases = (): boolean => Boolean(getWork().caseFiles?.length);
const ResultTools = lazyPart(async () => (await import('./result-tools.tsx')).ResultTools);

function CaseCount(): ReactNode {
  const count = useWork((work) => work.caseFiles?.reduce((sum, { file }) => sum + file.cases.length, 0) ?? 0);
  return count > 0 && <Badge>{count.toLocaleString('en-US')}</Badge>;
}

function Tools(): ReactNode {
  return useWork((work) => work.operation !== undefined) && <ResultTools />;
}

export const feature: Feature = {
  order: 60,
  tabs: [
    {
      id: 'cases',
      title: 'Cases',
      order: 40,
      Badge: CaseCount,
      Panel: lazyPart(async () => (await import('./panel.tsx')).CasesPanel),
    },
  ],
  parts: { result: [{ order: 50, Component: Tools }] },
  commands: [
    {
      id: 'keep-result',
      title: 'Keep this result as expected',
      group: 'Report',
      menu: 'result',
      icon: BookmarkCheck,
      enabled: () => currentOutcome() !== undefined,
      run: async () => (await actions()).keepResult(),
    },
    { id: 'add-case', title: 'Add A and B as a case', group: 'Cases', run: async () => (await actions()).addCase() },
    {
      id: 'run-cases',
      title: 'Run all cases',
      group: 'Cases',
      icon: Play,
      enabled: hasCases,
      run: async () => (await actions()).runAllCases(),
    },
    {
      id: 'link-cases',
      title: 'Copy a link to the cases',
      group: 'Cases',
      icon: Link,
      enabled: hasCases,
      run: async () => (await import('./link.ts')).copyCasesLink(),
    },
    {
      id: 'save-cases',
      title: 'Save the cases as JTS XML',
      group: 'Report',
      menu: 'export',
      icon: Save,
      enabled: hasCases,
      run: async () => (await actions()).saveCases(),
    },
  ],
};
