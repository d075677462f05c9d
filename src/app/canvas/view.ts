import { create } from 'zustand';
import { getWork } from '../state/store.ts';
import type { Subject } from '../state/work.ts';
import { type Camera, cameraAt, type Size } from './camera.ts';
import { frameOf } from './frame.ts';
import { Lens } from './lens.ts';
import { mapLens } from './map-lens.ts';
import type { Projection } from './projection.ts';
import { type SystemName, systemNameOf, systemOf, WGS84 } from './systems.ts';

export type ViewMode = 'plane' | 'map';

/** Plain data. The mode and the camera are all that a link needs in order to show the same view. */
export interface View {
  readonly mode: ViewMode;
  readonly camera: Camera;
  readonly size: Size;
}

export const HOME = cameraAt([50, 40], 5);

export const useView = create<View>(() => ({ mode: 'plane', camera: HOME, size: { width: 800, height: 600 } }));

/** A subject of the work, or any coordinate system. */
export type Space = Subject | SystemName;

export function nameOfSpace(space: Space): SystemName {
  return typeof space === 'string' ? systemNameOf(getWork(), space) : space;
}

/** The map takes coordinates of an unknown system for longitude and latitude. Undefined while one is being fetched. */
export function projectionOf(space: Space): Projection | undefined {
  const system = systemOf(nameOfSpace(space));
  return system === null ? WGS84.projection : system?.projection;
}

/** How coordinates appear on the canvas now. Undefined only while the map waits for a system's definition. */
export function lensOf(space: Space, { mode, camera, size }: View = useView.getState()): Lens | undefined {
  if (mode === 'plane') return new Lens(frameOf(camera, size));
  const projection = projectionOf(space);
  return projection && mapLens(camera, size, projection);
}
