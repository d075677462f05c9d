import type { Layer } from '../../formats/layer.ts';
import { type Envelope, emptyEnvelope, envelope, isEmptyEnvelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { getWork } from '../state/store.ts';
import { toast } from '../ui/toast.tsx';
import { type Camera, cameraAt, deepestScale, fitted, panned, type ScreenPoint, zoomed } from './camera.ts';
import { boxOfFeatures } from './feature-search.ts';
import { frameScale } from './frame.ts';
import { anchorAt } from './map-lens.ts';
import { EARTH_RADIUS, type Projection } from './projection.ts';
import { currentScene } from './scene.ts';
import { loadSystem, ownOrShared, systemNameOf, WGS84 } from './systems.ts';
import { HOME, lensOf, nameOfSpace, projectionOf, type Space, useView, type ViewMode } from './view.ts';

/** A box of coordinates in some system. */
export interface Extent {
  readonly box: Envelope;
  readonly space: Space;
}

const HALF_WORLD = Math.PI * EARTH_RADIUS;
const LEAST_MAP_SCALE = 100 / HALF_WORLD;
const WORLD: Envelope = { minX: -170, minY: -55, maxX: 170, maxY: 75 };
/** Counts moves of the camera, so that one which had to wait for a definition does not undo a later one. */
let moves = 0;
/** Whether the user has asked for the map, so that what is loaded next stays there if it could be degrees. */
let mapChosen = false;

function setCamera(camera: Camera, mode: ViewMode = useView.getState().mode): void {
  moves++;
  const y = Math.min(Math.max(camera.y, -1.5 * HALF_WORLD), 1.5 * HALF_WORLD);
  useView.setState({ mode, camera: mode === 'map' && y !== camera.y ? { ...camera, y, restY: 0 } : camera });
}

export function panBy(right: number, down: number): void {
  setCamera(panned(useView.getState().camera, right, down));
}

/** Puts a place of the data at a point of the screen, exactly. */
function pin([x, y]: Position, space: Space, { left, top }: ScreenPoint, scale: number): void {
  const { mode, size } = useView.getState();
  const projection = mode === 'map' ? projectionOf(space) : undefined;
  const centre: Position = projection ? anchorAt(projection, [x, y]) : [x, y];
  if (!Number.isFinite(centre[0]) || !Number.isFinite(centre[1])) return;
  setCamera(panned(cameraAt(centre, scale), left - size.width / 2, top - size.height / 2));
}

export function centreOn(place: Position, space: Space, scale = useView.getState().camera.scale): void {
  const { width, height } = useView.getState().size;
  pin(place, space, { left: width / 2, top: height / 2 }, scale);
}

/**
 * Zooms about a point of the screen, by default its middle. With `hold`, it zooms about that very vertex instead,
 * which a pointer a pixel beside it would soon lose.
 */
export function zoomBy(factor: number, pivot?: ScreenPoint, hold?: { at: Position; space: Space }): void {
  const { mode, camera, size } = useView.getState();
  const lens = lensOf(hold?.space ?? 'a');
  if (!lens) return;
  const point = hold ? lens.toScreen(...hold.at) : (pivot ?? { left: size.width / 2, top: size.height / 2 });
  const room = deepestScale(hold?.at ?? lens.toData(point)) / frameScale(lens.frame);
  const wanted = camera.scale * (factor > 1 && room < factor ? Math.max(room, 1) : factor);
  const scale = mode === 'map' ? Math.max(wanted, Math.min(LEAST_MAP_SCALE, camera.scale)) : wanted;
  if (hold) pin(hold.at, hold.space, point, scale);
  else setCamera(zoomed(camera, size, point, scale));
}

/** The box round the images of a grid of places in a box. */
function imageOf({ minX, minY, maxX, maxY }: Envelope, map: (x: number, y: number) => Position): Envelope {
  let image = emptyEnvelope();
  for (let i = 0; i < 81; i++) {
    const [x, y] = map(minX + ((maxX - minX) * (i % 9)) / 8, minY + ((maxY - minY) * Math.floor(i / 9)) / 8);
    if (Number.isFinite(x + y)) image = mergeEnvelopes(image, { minX: x, minY: y, maxX: x, maxY: y });
  }
  return image;
}

function fitMap(extents: readonly (Extent & { projection: Projection })[]): void {
  const { size } = useView.getState();
  const images = extents.map(({ box, projection }) => imageOf(box, projection.toMap));
  const whole = images.reduce(mergeEnvelopes, emptyEnvelope());
  const shown = isEmptyEnvelope(whole) ? imageOf(WORLD, WGS84.projection.toMap) : whole;
  setCamera(fitted(shown, size, 1e-3), 'map');
  if (shown.maxX - shown.minX + (shown.maxY - shown.minY) > 1e-3) return;
  // Projecting rounds a box this small out of shape, so it is fitted in its own coordinates.
  const { box, space, projection } = extents[0];
  const flat = fitted(box, size, 0);
  const [from, to] = [projection.toMap(flat.x, flat.y), projection.toMap(flat.x, flat.y + 1e-6)];
  const metresPerUnit = Math.hypot(to[0] - from[0], to[1] - from[1]) / 1e-6;
  if (box.maxX > box.minX || box.maxY > box.minY) centreOn([flat.x, flat.y], space, flat.scale / metresPerUnit / 1.5);
}

/** Shows the boxes, in the given view or else the present one. */
export async function fit(extents: readonly Extent[], mode?: ViewMode): Promise<void> {
  const filled = extents.filter(({ box }) => !isEmptyEnvelope(box));
  if ((mode ?? useView.getState().mode) === 'plane') {
    const whole = filled.map(({ box }) => box).reduce(mergeEnvelopes, emptyEnvelope());
    return setCamera(filled.length === 0 ? HOME : fitted(whole, useView.getState().size, HOME.scale), 'plane');
  }
  const move = ++moves;
  const systems = await Promise.all(filled.map(({ space }) => loadSystem(nameOfSpace(space))));
  if (move === moves) fitMap(filled.map((extent, i) => ({ ...extent, projection: (systems[i] ?? WGS84).projection })));
}

export function layerExtent(layer: Layer): Extent {
  return { box: boxOfFeatures(layer.features), space: ownOrShared(getWork(), layer) };
}

/** The extents of A, B and the result. */
export function shapeExtents(): Extent[] {
  return currentScene().shapes.map(({ geometry, space }) => ({ box: envelope(geometry), space }));
}

function allExtents(): Extent[] {
  return [...shapeExtents(), ...currentScene().layers.map(({ layer }) => layerExtent(layer))];
}

export function fitAll(): Promise<void> {
  return fit(allExtents());
}

export function fitGeometry(geometry: Geometry, space: Space = 'a'): Promise<void> {
  return fit([{ box: envelope(geometry), space }]);
}

/** Whether a box could be longitudes and latitudes. */
function fitsDegrees(box: Envelope): boolean {
  return isEmptyEnvelope(box) || (box.minX >= -360 && box.maxX <= 360 && box.minY >= -90.001 && box.maxY <= 90.001);
}

async function belongsOnMap({ box, space }: Extent, guess: boolean): Promise<boolean> {
  const system = (await loadSystem(nameOfSpace(space))) ?? (guess ? WGS84 : undefined);
  if (!system) return false;
  return system.geographic
    ? fitsDegrees(box)
    : isEmptyEnvelope(box) || !isEmptyEnvelope(imageOf(box, system.projection.toMap));
}

/** Goes to what has just been loaded, by default A and B: on the map if its coordinate system is known. */
export async function showLoaded(extents: readonly Extent[] = shapeExtents()): Promise<void> {
  if (extents.every(({ box }) => isEmptyEnvelope(box))) return;
  const onMap = await Promise.all(
    extents.map((extent) => belongsOnMap(extent, mapChosen && useView.getState().mode === 'map')),
  );
  await fit(extents, onMap.every(Boolean) ? 'map' : 'plane');
}

/** Changes between the views, staying on the same place. It says so if the data has no place on a map. */
export async function setViewMode(mode: ViewMode): Promise<void> {
  const { mode: before, size } = useView.getState();
  if (mode === before) return;
  const extents = allExtents();
  const placed = await Promise.all(extents.map((extent) => belongsOnMap(extent, true)));
  if (mode === 'map' && placed.length > 0 && !placed.some(Boolean)) {
    toast(
      'These coordinates are not longitude and latitude, and their coordinate system is not known. Give it, as in SRID=27700;POLYGON (…), to see them on the map.',
      { tone: 'warning' },
    );
    return;
  }
  mapChosen = mode === 'map';
  const space = systemNameOf(getWork(), 'a');
  const lens = lensOf(space);
  if (!lens || extents.length === 0) return fit(extents, mode);
  const inset = Math.min(64, Math.min(size.width, size.height) / 6);
  const screen = { minX: inset, minY: inset, maxX: size.width - inset, maxY: size.height - inset };
  const seen = imageOf(screen, (left, top) => lens.toData({ left, top }));
  const data = extents.map(({ box }) => box).reduce(mergeEnvelopes);
  const box = {
    minX: Math.max(seen.minX, data.minX),
    minY: Math.max(seen.minY, data.minY),
    maxX: Math.min(seen.maxX, data.maxX),
    maxY: Math.min(seen.maxY, data.maxY),
  };
  await fit(box.minX < box.maxX && box.minY < box.maxY ? [{ box, space }] : extents, mode);
}
