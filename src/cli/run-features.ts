// Runs a chain of operations on each feature of a layer that is in memory. Helper threads are sent the geometries.
import { inFile } from '../formats/files/open-files.ts';
import type { Layer } from '../formats/layer.ts';
import { vertexCount } from '../geometry/traversal.ts';
import type { Geometry } from '../geometry/types.ts';
import { runSteps } from '../operations/run-steps.ts';
import type { Step } from '../operations/steps.ts';
import type { OperationResult } from '../operations/types.ts';
import { spread, type ThreadOptions } from './threads/spread.ts';
import { defineTask } from './threads/task.ts';

const PIECE_VERTICES = 4000;
/** What a feature costs beside its vertices, as so many more. */
const OVERHEAD = 20;

interface Chain {
  readonly steps: readonly Step[];
  readonly b: Geometry | undefined;
}

function resultsOf(geometries: readonly (Geometry | null)[], { steps, b }: Chain): (OperationResult | null)[] {
  return geometries.map((a) => a && runSteps(steps, { a, b }));
}

const RUN = defineTask({
  url: import.meta.url,
  name: 'run',
  start: async (chain: Chain) => (geometries: readonly (Geometry | null)[]) => resultsOf(geometries, chain),
});

function* piecesOf({ features }: Layer, chain: Chain) {
  for (let next = 0; next < features.length; ) {
    const geometries: (Geometry | null)[] = [];
    for (let size = 0; size < PIECE_VERTICES && next < features.length; ) {
      const { geometry } = features[next++];
      geometries.push(geometry);
      size += OVERHEAD + (geometry ? vertexCount(geometry) : 0);
    }
    yield { input: () => geometries, answer: () => resultsOf(geometries, chain) };
  }
}

/** Null for a feature without a geometry. An error names its feature, if there are several. */
export async function runOnFeatures(
  layer: Layer,
  chain: Chain,
  options: ThreadOptions,
): Promise<(OperationResult | null)[]> {
  if (layer.features.length === 1) return resultsOf([layer.features[0].geometry], chain);
  const results: (OperationResult | null)[] = [];
  for await (const { piece, done } of spread(RUN, chain, piecesOf(layer, chain), options)) {
    try {
      if (done) results.push(...done.answer);
      else for (const geometry of piece.input()) results.push(...resultsOf([geometry], chain));
    } catch (error) {
      throw inFile(error, `feature ${results.length}`);
    }
  }
  return results;
}
