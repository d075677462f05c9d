import { create } from 'zustand';
import { foldName } from '../../../operations/parameters.ts';
import type { OperationDescription } from '../../../operations/types.ts';
import { getWork, useWork } from '../../state/store.ts';
import { workerTasks } from '../../workers/pool.ts';

export const operationTasks = workerTasks<typeof import('./operation.tasks.ts')>('operation');

/** The registry's descriptions. They come from a worker, so that the page never loads the engine's code itself. */
export const useCatalogue = create<{ operations?: readonly OperationDescription[] }>(() => ({}));

let loading: Promise<readonly OperationDescription[]> | undefined;

export function loadCatalogue(): Promise<readonly OperationDescription[]> {
  loading ??= operationTasks.list(undefined).then(
    (operations) => {
      useCatalogue.setState({ operations });
      return operations;
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** Undefined for an unknown name, and until the catalogue has loaded. */
export function descriptionOf(name = getWork().operation?.name): OperationDescription | undefined {
  const wanted = name && foldName(name);
  return useCatalogue.getState().operations?.find((operation) => foldName(operation.name) === wanted);
}

/** The description of the chosen operation. */
export function useDescription(): OperationDescription | undefined {
  const name = useWork((work) => work.operation?.name);
  return useCatalogue(() => descriptionOf(name));
}
