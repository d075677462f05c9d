import { create } from 'zustand';
import { LAYER_STYLE, type Style, setLayerLook } from '../../canvas/scene.ts';
import { getWork, onWorkChange } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { withProgress } from '../../ui/toast.tsx';
import { type LayerCheck, validateFeatures } from './validating.ts';

const INVALID_STYLE: Style = { color: 'problem', fill: 0.12, width: 1 };

/** The validity of each layer's features, by the layer's id. It is absent while a layer is being checked. */
export const useChecks = create<Record<string, LayerCheck | undefined>>(() => ({}));

const runs = new Map<string, { features: unknown; rule: unknown; done: Promise<LayerCheck | undefined> }>();

function publish(id: string, check: LayerCheck | undefined): void {
  useChecks.setState({ [id]: check });
  const marked = check && check.invalid.length > 0;
  setLayerLook(
    id,
    marked ? { styleOf: (index) => (check.counts[index] > 0 ? INVALID_STYLE : LAYER_STYLE) } : undefined,
  );
}

/** Validates a layer's features, unless that has been done. */
export function checkLayer({ id, layer: { name, features } }: WorkLayer): Promise<LayerCheck | undefined> {
  const rule = getWork().selfTouchingRingsFormHoles;
  const known = runs.get(id);
  if (known?.features === features && known.rule === rule) return known.done;
  publish(id, undefined);
  const done = withProgress(`Validating ${name}`, (options) => validateFeatures(features, rule, options)).then(
    (check) => {
      if (runs.get(id)?.done === done) publish(id, check);
      return check;
    },
  );
  runs.set(id, { features, rule, done });
  return done;
}

export function startChecking(): void {
  const follow = (): void => {
    const { layers } = getWork();
    for (const id of runs.keys())
      if (!layers.some((layer) => layer.id === id) && runs.delete(id)) publish(id, undefined);
    for (const layer of layers) void checkLayer(layer);
  };
  onWorkChange(follow);
  follow();
}
