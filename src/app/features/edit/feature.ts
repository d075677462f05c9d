import {
  Circle,
  CircleDot,
  CopyPlus,
  Magnet,
  MousePointer2,
  Pentagon,
  Ruler,
  Signature,
  Square,
  SquareDashed,
  SquareSquare,
  Trash2,
  Waypoints,
} from 'lucide-react';
import { type Tool, type ToolSession, takeTool } from '../../canvas/tool.ts';
import type { Command, Feature } from '../../shell/feature.ts';
import { activate, select, usePointing } from '../../state/pointing.ts';
import { getWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES } from '../../state/work.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { currentSelection, deleteSelection, extractSelection } from './selection.ts';
import { useSnapping } from './snapping/settings.ts';

type Sessions = typeof import('./tools/sessions.ts');

function tool(
  label: string,
  icon: Tool['icon'],
  shortcut: string,
  group: string,
  open: (all: Sessions) => ToolSession,
): Tool {
  return {
    id: label.toLowerCase(),
    label,
    icon,
    shortcut,
    group,
    start: async () => open(await import('./tools/sessions.ts')),
  };
}

const tools: readonly Tool[] = [
  tool('Select', MousePointer2, 'V', 'edit', (all) => all.selectTool()),
  tool('Marquee', SquareDashed, 'Q', 'edit', (all) => all.marqueeTool()),
  tool('Point', CircleDot, 'P', 'draw', (all) => all.pointTool('replace')),
  tool('Line', Waypoints, 'L', 'draw', (all) => all.pathTool(false, 'replace')),
  tool('Polygon', Pentagon, 'G', 'draw', (all) => all.pathTool(true, 'replace')),
  tool('Rectangle', Square, 'R', 'draw', (all) => all.rectangleTool()),
  tool('Circle', Circle, 'C', 'draw', (all) => all.circleTool()),
  tool('Freehand', Signature, 'D', 'draw', (all) => all.freehandTool()),
  tool('Hole', SquareSquare, 'H', 'add', (all) => all.pathTool(true, 'hole')),
  tool('Part', CopyPlus, 'T', 'add', (all) => all.partTool()),
  {
    id: 'measure',
    label: 'Measure',
    icon: Ruler,
    shortcut: 'M',
    group: 'see',
    start: async () => (await import('./tools/measure-tool.ts')).measureTool(),
  },
];

async function selectAll(): Promise<void> {
  const { sitesOfPart } = await import('./edits/sites.ts');
  const subject = usePointing.getState().active;
  const { geometry } = getWork()[subject];
  if (geometry) select({ subject, geometry, sites: sitesOfPart(geometry) });
}

const OF_SELECTION = { group: 'Selection', enabled: (): boolean => currentSelection() !== undefined };

const commands: readonly Command[] = [
  ...OPERAND_NAMES.map((name) => ({
    id: `draw-in-${name}`,
    title: `Draw in ${letter(name)}`,
    group: 'Tools',
    shortcuts: [letter(name)],
    run: () => activate(name),
  })),
  {
    id: 'snap-to-grid',
    title: 'Snap to the grid',
    group: 'Tools',
    icon: Magnet,
    shortcuts: ['Shift+G'],
    checked: () => useSnapping.getState().grid,
    run: () => useSnapping.setState(({ grid }) => ({ grid: !grid })),
  },
  { id: 'select-all', title: 'Select the whole geometry', group: 'Selection', shortcuts: ['Shift+A'], run: selectAll },
  {
    ...OF_SELECTION,
    id: 'delete-selection',
    title: 'Delete the selection',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    run: deleteSelection,
  },
  {
    ...OF_SELECTION,
    id: 'extract-selection',
    title: 'Extract the selection to the other pane',
    shortcuts: ['E'],
    run: () => extractSelection('other'),
  },
  {
    ...OF_SELECTION,
    id: 'keep-selection',
    title: 'Keep only the selection',
    shortcuts: ['Shift+E'],
    run: () => extractSelection('own'),
  },
];

export const feature: Feature = {
  order: 5,
  tools,
  commands,
  start: () => takeTool(tools[0]),
  parts: {
    toolbar: [{ order: 20, Component: lazyPart(async () => (await import('./snapping/snap-menu.tsx')).SnapMenu) }],
  },
};
