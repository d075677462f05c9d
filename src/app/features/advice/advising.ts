import { useEffect } from 'react';
import { create, useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Advice } from '../../../algorithms/advice/advice.ts';
import { vertexCount } from '../../../geometry/traversal.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { showLoaded } from '../../canvas/navigation.ts';
import { editOperand } from '../../state/actions.ts';
import { getWork, onWorkChange, useWork } from '../../state/store.ts';
import { OPERAND_NAMES, type OperandName, usableGeometry } from '../../state/work.ts';
import { withProgress } from '../../ui/toast.tsx';
import { live } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import type { Advised } from './advice.tasks.ts';

const tasks = workerTasks<typeof import('./advice.tasks.ts')>('advice');
const advisers = { a: live(tasks.list), b: live(tasks.list) };
const asked: Partial<Record<OperandName, Advised>> = {};

/** While only the count is on show, advice waits for so many milliseconds of quiet, and passes over larger shapes. */
const QUIET = 400;
const MOST_VERTICES_UNASKED = 200_000;
const useListShown = create(() => false);

function follow(): void {
  const work = getWork();
  for (const name of OPERAND_NAMES) {
    const { prj, feature } = work[name];
    const geometry = usableGeometry(work[name]);
    const format = work.layers.find(({ id }) => id === feature?.layer)?.layer.format;
    if (shallow(geometry && { geometry, prj, format }, asked[name])) continue;
    const wanted = geometry && (useListShown.getState() || vertexCount(geometry) <= MOST_VERTICES_UNASKED);
    asked[name] = wanted ? { geometry, prj, format } : undefined;
    advisers[name].follow(asked[name]);
  }
}

/** Keeps advice up to date for as long as a component is shown. */
export function useAdvising(): void {
  useEffect(() => {
    let timer = setTimeout(follow, QUIET);
    const stop = onWorkChange(() => {
      clearTimeout(timer);
      if (useListShown.getState()) follow();
      else timer = setTimeout(follow, QUIET);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, []);
}

/** Has advice worked out at once, whatever its cost, for as long as a component is shown. */
export function useEagerAdvice(): void {
  useEffect(() => {
    useListShown.setState(true);
    follow();
    return () => useListShown.setState(false);
  }, []);
}

export interface OperandAdvice {
  readonly subject: OperandName;
  /** The geometry that the items are about. */
  readonly geometry?: Geometry;
  readonly items: readonly Advice[];
  readonly truncated: boolean;
  /** False while the items are about an earlier shape. */
  readonly current: boolean;
  readonly failure?: string;
}

const NONE: readonly Advice[] = [];

export function useAdvice(subject: OperandName): OperandAdvice {
  const operand = useWork((work) => work[subject]);
  const { answer, pending } = useStore(advisers[subject].store);
  const geometry = answer?.input.geometry;
  const current = !pending && operand.typed?.status !== 'reading' && geometry === usableGeometry(operand);
  const { items = NONE, truncated = false } = answer?.status === 'done' ? answer.value : {};
  const failure = answer?.status === 'failed' ? answer.failure.message : undefined;
  return { subject, geometry, items, truncated, current, failure };
}

export function adviseAgain(subject: OperandName): void {
  advisers[subject].retry();
}

/** Makes the fixes of some items as one undo step, unless the shape has changed meanwhile. */
export async function fixAdvice(
  label: string,
  subject: OperandName,
  geometry: Geometry,
  items: readonly Advice[],
): Promise<void> {
  const fixed = await withProgress(label, (options) => tasks.fix({ geometry, items }, options));
  if (!fixed || usableGeometry(getWork()[subject]) !== geometry) return;
  editOperand(label, subject, fixed);
  if (items.some(({ kind }) => kind === 'swapped-axes')) await showLoaded();
}
