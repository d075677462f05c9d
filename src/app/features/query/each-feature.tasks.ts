import type { Geometry } from '../../../geometry/types.ts';
import type { FeatureOutcome } from '../../../operations/layer-outcomes.ts';
import { type LayerOperationOptions, outcomesOf } from '../../../operations/on-layer.ts';
import type { Report } from '../../workers/task.ts';

export function run(
  { rows, name, ...options }: { rows: readonly (Geometry | null)[]; name: string } & LayerOperationOptions,
  report: Report,
): FeatureOutcome[] {
  return outcomesOf(rows, name, options, (fraction) => report({ fraction }));
}
