import { PanelBottom, SquareFunction } from 'lucide-react';
import type { OperationDescription } from '../../../operations/types.ts';
import type { Command } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { allCommands, contributions } from '../../shell/registry.ts';
import { chooseOperation } from '../operation/actions.ts';
import { controlCommands } from './controls.ts';
import type { Searchable } from './search.ts';

export type Entry = Command & Searchable;

/** These come first while nothing has been typed. */
const FIRST_GROUPS = ['File', 'A and B', 'Result', 'Panels'];

function rank({ group }: Entry): number {
  return FIRST_GROUPS.includes(group) ? FIRST_GROUPS.indexOf(group) : FIRST_GROUPS.length;
}

/** Every command, tool, tab and operation. */
export function allEntries(operations: readonly OperationDescription[]): Entry[] {
  const tabs = contributions((feature) => feature.tabs)
    .sort((p, q) => p.order - q.order)
    .map(({ id, title }) => ({
      id: `tab ${id}`,
      title: `Show ${title}`,
      alias: title,
      group: 'Panels',
      icon: PanelBottom,
      run: () => showTab(id),
    }));
  const choices = operations.map((operation) => ({
    id: `operation ${operation.name}`,
    title: operation.title,
    alias: operation.name,
    summary: operation.summary,
    group: 'Operations',
    icon: SquareFunction,
    run: () => chooseOperation(operation),
  }));
  const commands = allCommands().filter(({ id }) => id !== 'palette');
  return [...tabs, ...commands, ...controlCommands(), ...choices].sort((p, q) => rank(p) - rank(q));
}
