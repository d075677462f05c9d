import type { Operands } from '../../../cases/shrink/trial.ts';
import { vertexCount } from '../../../geometry/traversal.ts';
import { fitGeometry, showLoaded } from '../../canvas/navigation.ts';
import { withGeometry } from '../../state/actions.ts';
import { getFindings } from '../../state/inspection.ts';
import { change, getWork, onWorkChange, undo } from '../../state/store.ts';
import { letter, type OperandName, usableGeometry } from '../../state/work.ts';
import { toast, toastError } from '../../ui/toast.tsx';
import { type TaskOptions, workerTasks } from '../../workers/pool.ts';
import { isCancellation } from '../../workers/task.ts';
import { stepsOf } from '../operation/chain.ts';
import { operandsTaken } from '../operation/outcome.ts';
import { useShrinking } from './state.ts';
import type { SoFar } from './watched.ts';

const tasks = workerTasks<typeof import('./shrink.tasks.ts')>('shrink');

export function sizeOf(operands: Operands): string {
  return operands.map((g) => vertexCount(g).toLocaleString('en-US')).join(' + ');
}

function isSoFar(detail: unknown): detail is SoFar {
  return typeof detail === 'object' && detail !== null && 'best' in detail;
}

/**
 * Shrinks A, B or both, showing the smallest so far. When it ends or is stopped, that takes their place, as one step
 * to undo. If they are changed in the meantime, it is given up.
 */
export async function shrinkWork(
  wanted: readonly OperandName[],
  search: (start: Operands, options: TaskOptions) => Promise<SoFar>,
): Promise<void> {
  const names = wanted.filter((name) => usableGeometry(getWork()[name]));
  const start = names.flatMap((name) => getWork()[name].geometry ?? []);
  if (start.length === 0 || useShrinking.getState().running) return;
  const stopping = new AbortController();
  const isUnchanged = (): boolean => names.every((name, i) => getWork()[name].geometry === start[i]);
  const stopWatching = onWorkChange(() => isUnchanged() || stopping.abort());
  let soFar: SoFar = { best: start, tries: 0 };
  const show = (detail: unknown): void => {
    if (isSoFar(detail)) soFar = detail;
    useShrinking.setState({ running: { ...soFar, names, start, stop: () => stopping.abort() } });
  };
  show(soFar);
  try {
    soFar = await search(start, { signal: stopping.signal, onProgress: ({ detail }) => show(detail) });
  } catch (error) {
    if (!isCancellation(error)) return toastError(error);
  } finally {
    stopWatching();
    useShrinking.setState({ running: undefined });
  }
  if (isUnchanged() && soFar.tries > 0) await adopt(names, start, soFar.best, stopping.signal.aborted);
}

async function adopt(names: readonly OperandName[], start: Operands, best: Operands, stopped: boolean): Promise<void> {
  const what = names.map(letter).join(' and ');
  change(`Shrink ${what}`, (work) =>
    names.reduce((next, name, i) => withGeometry(next, name, best[i], { prj: work[name].prj }), work),
  );
  const shrunk = getWork();
  toast(`${stopped ? 'Stopped. ' : ''}Shrunk ${what} from ${sizeOf(start)} to ${sizeOf(best)} vertices.`, {
    tone: 'success',
    action: { label: 'Undo', run: () => getWork() === shrunk && undo() },
  });
  await (names.length === 1 ? fitGeometry(best[0], names[0]) : showLoaded());
}

export function shrinkToProblem(name: OperandName, index: number): Promise<void> | undefined {
  const { inspection, current } = getFindings(name);
  const found = current ? inspection?.problems[index] : undefined;
  if (!found) return undefined;
  const problem = { kind: found.kind, at: found.at };
  const { selfTouchingRingsFormHoles } = getWork();
  return shrinkWork([name], (start, options) =>
    tasks.keepingProblem({ start, problem, selfTouchingRingsFormHoles }, options),
  );
}

export function shrinkToOutcome(): Promise<void> {
  const steps = stepsOf(getWork().operation);
  return shrinkWork(operandsTaken(), (start, options) => tasks.keepingOutcome({ start, steps }, options));
}
