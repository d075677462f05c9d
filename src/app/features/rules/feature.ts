import type { Rules } from '../../../layers/rules/rules.ts';
import type { Feature } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { lazyPart } from '../../ui/boundary.tsx';

declare module '../../state/work.ts' {
  interface Work {
    /** What an API accepts. */
    readonly rules?: Rules;
  }
}

export const feature: Feature = {
  order: 54,
  tabs: [
    { id: 'rules', title: 'Rules', order: 60, Panel: lazyPart(async () => (await import('./panel.tsx')).RulesPanel) },
  ],
  commands: [
    { id: 'check-rules', title: 'Check against an API’s rules', group: 'Rules', run: () => showTab('rules') },
    {
      id: 'edit-rules',
      title: 'Edit the rules…',
      group: 'Rules',
      run: async () => (await import('./rules-dialog.tsx')).editRules(),
    },
    {
      id: 'export-schema',
      title: 'Export the rules as a schema…',
      group: 'Rules',
      run: async () => (await import('./schema-dialog.tsx')).exportSchema(),
    },
  ],
};
