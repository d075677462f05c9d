import type { Layer } from '../../formats/layer.ts';
import type { LayerShare } from '../../layers/naming.ts';
import { nextTask } from '../ui/next-task.ts';
import { weightOf } from './pieces.ts';
import { CORES, type TaskOptions } from './pool.ts';

/** A share weighs at least as much as this many vertices, or starting a worker for it would not pay. */
const LEAST_SHARE = 100_000;
/** And at most this many, so that no worker holds a copy of much of a layer. */
const GREATEST_SHARE = 400_000;

/** Some neighbouring rows, and the index of the first. */
export interface Share<Row> {
  readonly rows: readonly Row[];
  readonly offset: number;
}

interface SpreadOptions extends TaskOptions {
  /** The features or geometries that go with every share. Shares are made large enough to be worth that. */
  readonly baggage?: readonly unknown[];
}

function sharesOf<Row>(rows: readonly Row[], baggage: readonly unknown[]): Share<Row>[] {
  const weights = rows.map(weightOf);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const even = Math.min(Math.max(total / (2 * CORES), LEAST_SHARE), GREATEST_SHARE);
  const size = Math.max(even, 4 * baggage.reduce<number>((sum, item) => sum + weightOf(item), 0));
  const shares: Share<Row>[] = [];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    for (let weight = 0; end < rows.length && weight < size; end++) weight += weights[end];
    shares.push({ rows: rows.slice(start, end), offset: start });
  }
  return shares;
}

/**
 * Spreads work on features or geometries over the machine's cores: `call` runs a task on one share of them. The answers
 * come in the order of the rows, and progress is that of the whole. If one share fails, the others are stopped.
 */
export async function spread<Row, Output>(
  rows: readonly Row[],
  call: (share: Share<Row>, options: TaskOptions) => Promise<Output>,
  { signal, onProgress, baggage = [] }: SpreadOptions = {},
): Promise<Output[]> {
  const shares = sharesOf(rows, baggage);
  const outputs: Output[] = [];
  const done = shares.map(() => 0);
  const failure = new AbortController();
  const either = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  const report = (index: number, fraction: number): void => {
    done[index] = fraction;
    onProgress?.({ fraction: done.reduce((sum, part) => sum + part, 0) / shares.length });
  };
  let next = 0;
  const work = async (): Promise<void> => {
    await nextTask();
    while (next < shares.length) {
      const index = next++;
      outputs[index] = await call(shares[index], {
        signal: either,
        onProgress: ({ fraction = 0 }) => report(index, fraction),
      });
      report(index, 1);
    }
  };
  try {
    await Promise.all(Array.from({ length: CORES }, work));
  } finally {
    failure.abort();
  }
  return outputs;
}

/** `spread` for a task that takes a layer. It gives at least one answer, even for a layer without features. */
export async function spreadLayer<Output>(
  layer: Layer,
  call: (share: LayerShare, options: TaskOptions) => Promise<Output>,
  options: SpreadOptions,
): Promise<Output[]> {
  if (layer.features.length === 0) return [await call(layer, options)];
  return spread(layer.features, ({ rows, offset }, own) => call({ ...layer, features: rows, offset }, own), options);
}
