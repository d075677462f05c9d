import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { counted } from '../../../formats/text/wording.ts';
import type { Position } from '../../../geometry/types.ts';
import { featuresNear } from '../../canvas/feature-search.ts';
import type { Painter } from '../../canvas/painter.ts';
import { isUnder } from '../../canvas/picking.ts';
import { currentScene } from '../../canvas/scene.ts';
import type { Pointer } from '../../canvas/tool.ts';
import { lensOf, type Space } from '../../canvas/view.ts';
import { showTab } from '../../shell/layout.ts';
import { useWork } from '../../state/store.ts';
import { Badge } from '../../ui/notice.tsx';
import { paintMarkers } from '../problems/markers.ts';
import { chooseFeature, useListedLayer } from './add.ts';
import { useChecks } from './checks.ts';
import './layers.css';

/** The places of the findings that are being listed. */
export const useMarkedPlaces = create<{ marked?: { space: Space; places: readonly Position[] } }>(() => ({}));

export function paintLayerProblems(painter: Painter): void {
  const { marked } = useMarkedPlaces.getState();
  const ofLayers = currentScene().layers.map(({ id, space }) => ({
    space,
    places: useChecks.getState()[id]?.places ?? [],
  }));
  for (const { space, places } of marked ? [...ofLayers, marked] : ofLayers) {
    const lens = painter.lensOf(space);
    const points = lens ? places.map((at) => lens.toScreen(...at)).filter((point) => lens.shows(point)) : [];
    paintMarkers(painter.context, points);
  }
}

/** Makes the topmost feature under the pointer A. */
export function chooseFeatureAt(pointer: Pointer): boolean {
  for (const shown of currentScene().layers.toReversed()) {
    const lens = lensOf(shown.space);
    const index = featuresNear(shown, pointer).find((near) => {
      const { geometry } = shown.layer.features[near];
      return geometry && lens && isUnder(pointer, geometry, lens);
    });
    if (index === undefined) continue;
    chooseFeature(shown.id, index, false);
    return true;
  }
  return false;
}

function InvalidCount({ id }: { id: string }): ReactNode {
  const count = useChecks((checks) => checks[id]?.invalid.length);
  if (count === undefined) return null;
  return count > 0 ? (
    <Badge tone="problem">{count.toLocaleString('en-US')} invalid</Badge>
  ) : (
    <Badge tone="result">All valid</Badge>
  );
}

/** Names each shown layer, with its counts. */
export function Legend(): ReactNode {
  return useWork((work) => work.layers)
    .filter(({ visible }) => visible)
    .map(({ id, layer }) => (
      <button
        type="button"
        className="legend plate row"
        key={id}
        onClick={() => {
          useListedLayer.setState({ id });
          showTab('features');
        }}
      >
        <Layers aria-hidden />
        <strong className="truncate">{layer.name} </strong>
        <span className="soft">{counted(layer.features.length, 'feature')} </span>
        <InvalidCount id={id} />
      </button>
    ));
}
