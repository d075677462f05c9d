import { ArrowUpDown, Copy, Eraser, Redo2, Scan, SunMoon, Trash2, Undo2, ZoomIn, ZoomOut } from 'lucide-react';
import { fitAll, fitGeometry, setViewMode, zoomBy } from '../../canvas/navigation.ts';
import { toggleHidden, useScene } from '../../canvas/scene.ts';
import { useView } from '../../canvas/view.ts';
import type { Command, Feature } from '../../shell/feature.ts';
import { foldPane, type PaneName, useLayout } from '../../shell/layout.ts';
import { setGeometry, swapOperands } from '../../state/actions.ts';
import { operandTasks } from '../../state/inspection.ts';
import { change, getWork, redo, undo } from '../../state/store.ts';
import { toggleTheme } from '../../state/theme.ts';
import { EMPTY_WORK, isBlank, letter, OPERAND_NAMES, type OperandName } from '../../state/work.ts';
import { copyText } from '../../ui/clipboard.ts';

async function copyOperand(name: OperandName): Promise<void> {
  const { typed, geometry, format } = getWork()[name];
  await copyText(typed?.text ?? (geometry ? await operandTasks.write({ geometry, format }) : ''), letter(name));
}

function operandCommands(name: OperandName): Command[] {
  const filled = (): boolean => getWork()[name].geometry !== undefined || getWork()[name].typed !== undefined;
  const shared = { group: 'A and B', menu: name, enabled: filled };
  const zoom = (): unknown => {
    const { geometry } = getWork()[name];
    return geometry && fitGeometry(geometry, name);
  };
  const clear = `Clear ${letter(name)}`;
  return [
    { ...shared, id: `copy-${name}`, title: `Copy ${letter(name)}`, icon: Copy, run: () => copyOperand(name) },
    { ...shared, id: `zoom-to-${name}`, title: `Zoom to ${letter(name)}`, icon: Scan, run: zoom },
    { ...shared, id: `clear-${name}`, title: clear, icon: Eraser, run: () => setGeometry(clear, name, undefined) },
  ];
}

function showCommand(subject: 'a' | 'b' | 'result', title: string): Command {
  const checked = (): boolean => !useScene.getState().hidden[subject];
  return { id: `show-${subject}`, title, group: 'Show', menu: 'display', checked, run: () => toggleHidden(subject) };
}

function paneCommand(pane: PaneName, title: string, shortcut: string): Command {
  const checked = (): boolean => !useLayout.getState().folded[pane];
  return {
    id: `pane-${pane}`,
    title,
    group: 'Panels',
    menu: 'more',
    shortcuts: [shortcut],
    checked,
    run: () => foldPane(pane),
  };
}

export const feature: Feature = {
  order: 20,
  commands: [
    { id: 'undo', title: 'Undo', group: 'History', icon: Undo2, shortcuts: ['Mod+Z'], run: undo },
    { id: 'redo', title: 'Redo', group: 'History', icon: Redo2, shortcuts: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
    ...OPERAND_NAMES.flatMap(operandCommands),
    {
      id: 'swap',
      title: 'Swap A and B',
      group: 'A and B',
      icon: ArrowUpDown,
      menu: 'more',
      shortcuts: ['X'],
      run: swapOperands,
    },
    {
      id: 'clear-all',
      title: 'Clear A, B and the layers',
      group: 'A and B',
      icon: Trash2,
      menu: 'more',
      enabled: () => !isBlank(getWork()),
      run: () => change('Clear everything', (work) => ({ ...work, ...EMPTY_WORK, operation: undefined })),
    },
    { id: 'fit', title: 'Fit everything in view', group: 'View', icon: Scan, shortcuts: ['F'], run: fitAll },
    { id: 'zoom-in', title: 'Zoom in', group: 'View', icon: ZoomIn, shortcuts: ['+', '='], run: () => zoomBy(2) },
    { id: 'zoom-out', title: 'Zoom out', group: 'View', icon: ZoomOut, shortcuts: ['-'], run: () => zoomBy(1 / 2) },
    {
      id: 'map-view',
      title: 'Map view',
      group: 'View',
      shortcuts: ['Shift+M'],
      checked: () => useView.getState().mode === 'map',
      run: () => setViewMode(useView.getState().mode === 'map' ? 'plane' : 'map'),
    },
    { id: 'theme', title: 'Switch between light and dark', group: 'View', icon: SunMoon, run: toggleTheme },
    showCommand('a', 'Show A'),
    showCommand('b', 'Show B'),
    showCommand('result', 'Show the result'),
    paneCommand('inputs', 'Panes A and B', '['),
    paneCommand('side', 'Side panel', ']'),
    paneCommand('bottom', 'Bottom panel', '\\'),
  ],
};
