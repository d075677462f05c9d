import type { Advice } from '../../../algorithms/advice/advice.ts';
import { applyAdvice } from '../../../algorithms/advice/apply.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { layerAdviser, type Provenance } from '../../../layers/advice.ts';

export interface Advised extends Provenance {
  readonly geometry: Geometry;
}

export interface Listed {
  readonly items: readonly Advice[];
  readonly truncated: boolean;
}

export function list({ geometry, ...provenance }: Advised): Listed {
  const items = layerAdviser(provenance)(geometry);
  return { items: [...items], truncated: items.truncated === true };
}

export function fix({ geometry, items }: { geometry: Geometry; items: readonly Advice[] }): Geometry {
  return applyAdvice(geometry, items);
}
