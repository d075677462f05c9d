import { type Tool, takeTool } from '../canvas/tool.ts';
import { toastError } from '../ui/toast.tsx';
import type { Command, Feature } from './feature.ts';

let installed: readonly Feature[] = [];

export function installFeatures(features: readonly Feature[]): void {
  installed = features.toSorted((p, q) => p.order - q.order);
}

/** What the features contribute of one kind, in their order. */
export function contributions<T>(of: (feature: Feature) => readonly T[] | undefined): T[] {
  return installed.flatMap((feature) => of(feature) ?? []);
}

function toolCommand(tool: Tool): Command {
  const { id, label, icon, shortcut } = tool;
  const shortcuts = shortcut === undefined ? [] : [shortcut];
  return { id: `tool-${id}`, title: `${label} tool`, group: 'Tools', icon, shortcuts, run: () => takeTool(tool) };
}

/** The features' commands, and one for each tool. */
export function allCommands(): Command[] {
  const tools = contributions((feature) => feature.tools).map(toolCommand);
  return [...tools, ...contributions((feature) => feature.commands)];
}

/** Runs a command, given as itself or by its id, if it is enabled, and shows any error. */
export async function runCommand(which: Command | string): Promise<void> {
  const command = typeof which === 'string' ? allCommands().find(({ id }) => id === which) : which;
  try {
    if (command && command.enabled?.() !== false) await command.run();
  } catch (error) {
    toastError(error);
  }
}

/** Starts each feature. One that fails is reported, and does not keep the others from starting. */
export async function startFeatures(): Promise<void> {
  for (const feature of installed) {
    try {
      await feature.start?.();
    } catch (error) {
      toastError(error);
    }
  }
}
