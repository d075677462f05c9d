import { create } from 'zustand';
import type { Layer } from '../../../formats/layer.ts';
import { prepareBoxes } from '../../canvas/feature-search.ts';
import { fitGeometry, layerExtent, showLoaded } from '../../canvas/navigation.ts';
import { showTab } from '../../shell/layout.ts';
import { withFeature, workLayer } from '../../state/actions.ts';
import { amend, change, getWork, useWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { nextTask } from '../../ui/next-task.ts';
import { checkLayer } from './checks.ts';

/** The layer that the Features tab lists. */
export const useListedLayer = create<{ id?: string }>(() => ({}));

/** That layer, or else the topmost. */
export function listedEntry(layers = getWork().layers, id = useListedLayer.getState().id): WorkLayer | undefined {
  return layers.find((entry) => entry.id === id) ?? layers.at(-1);
}

export function useListedEntry(): WorkLayer | undefined {
  return listedEntry(
    useWork((work) => work.layers),
    useListedLayer((state) => state.id),
  );
}

/** Adds layers and goes to them. The first invalid feature, or the only feature, becomes A. */
export async function addLayers(label: string, layers: readonly Layer[]): Promise<void> {
  for (const { features } of layers) await prepareBoxes(features);
  await nextTask();
  const added = layers.map(workLayer);
  change(label, (work) => ({ ...work, layers: [...work.layers, ...added] }));
  const { a } = getWork();
  useListedLayer.setState({ id: added[0].id });
  showTab('features');
  await showLoaded(layers.map(layerExtent));

  for (const entry of added) {
    const only = layers.length === 1 && entry.layer.features.length === 1;
    const first = (await checkLayer(entry))?.invalid.at(0);
    if ((first === undefined && !only) || getWork().a !== a || !getWork().layers.includes(entry)) continue;
    amend((work) => withFeature(work, 'a', entry.id, first ?? 0));
    useListedLayer.setState({ id: entry.id });
    showTab('problems');
  }
}

export function chooseFeature(id: string, index: number, zoom: boolean): void {
  change('Choose a feature', (work) => withFeature(work, 'a', id, index), 'choose a feature');
  useListedLayer.setState({ id });
  const { geometry } = getWork().a;
  if (geometry && zoom) void fitGeometry(geometry);
}

export function toggleLayer({ id, layer, visible }: WorkLayer): void {
  change(`${visible ? 'Hide' : 'Show'} ${layer.name}`, (work) => ({
    ...work,
    layers: work.layers.map((each) => (each.id === id ? { ...each, visible: !visible } : each)),
  }));
}

export function removeLayer({ id, layer }: WorkLayer): void {
  change(`Remove ${layer.name}`, (work) => ({ ...work, layers: work.layers.filter((each) => each.id !== id) }));
}
