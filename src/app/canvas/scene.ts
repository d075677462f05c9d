import { useEffect, useId } from 'react';
import { create } from 'zustand';
import type { Layer } from '../../formats/layer.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { getWork } from '../state/store.ts';
import { OPERAND_NAMES, type Subject } from '../state/work.ts';
import type { World } from './paint-world.ts';
import type { Color } from './palette.ts';
import { ownOrShared, type SystemName, systemNameOf } from './systems.ts';

export interface Style {
  readonly color: Color;
  /** The opacity of an area's fill. */
  readonly fill?: number;
  /** The width of lines, in pixels. */
  readonly width?: number;
  readonly dashed?: boolean;
  /** Dims all of it. */
  readonly faded?: boolean;
}

/** Gives each part a colour of its own, or holes another colour than shells. */
export type Colouring = 'part' | 'ring';

export interface Shape extends Style {
  readonly subject: Subject;
  readonly geometry: Geometry;
  readonly space: SystemName;
  /** What is drawn in the geometry's place while its topology is revealed. */
  readonly picture?: Geometry;
  readonly colouring?: Colouring;
}

/** How a layer is drawn. Make a new one when its answers change. */
export interface LayerLook {
  /** The style of one feature, or null to leave it out. */
  styleOf(index: number): Style | null;
}

export interface ShownLayer {
  readonly id: string;
  readonly layer: Layer;
  readonly space: SystemName;
  readonly look?: LayerLook;
}

/** A geometry drawn over everything for the time being. It is in A's coordinate system unless it has a `space`. */
export interface Preview extends Style {
  readonly geometry: Geometry;
  readonly space?: Subject | SystemName;
}

interface Extras {
  readonly result?: { readonly geometry: Geometry; readonly outdated: boolean };
  /** The offline map, while it is the base map. */
  readonly world?: World;
  readonly colouring?: Colouring;
  readonly revealed?: {
    readonly pictures: ReadonlyMap<Geometry, Geometry>;
    /** The true X and Y of each pushed vertex, then the drawn ones. */
    readonly moves: Float64Array;
  };
  readonly hidden: Readonly<Partial<Record<Subject, boolean>>>;
  readonly looks: Readonly<Record<string, LayerLook | undefined>>;
  readonly previews: Readonly<Record<string, readonly Preview[] | undefined>>;
}

/** What is on the canvas besides the work itself. */
export const useScene = create<Extras>(() => ({ hidden: {}, looks: {}, previews: {} }));

export const LAYER_STYLE: Style = { color: 'layer', fill: 0.14, width: 1 };

export function showResult(result: Extras['result']): void {
  useScene.setState({ result });
}

export function toggleHidden(subject: Subject): void {
  useScene.setState(({ hidden }) => ({ hidden: { ...hidden, [subject]: !hidden[subject] } }));
}

export function setLayerLook(id: string, look: LayerLook | undefined): void {
  useScene.setState(({ looks }) => ({ looks: { ...looks, [id]: look } }));
}

/** Draws previews for as long as a component is shown. Keep the array with `useMemo`. */
export function usePreviews(shown: readonly Preview[] | undefined): void {
  const id = useId();
  useEffect(() => {
    if (!shown) return undefined;
    useScene.setState(({ previews }) => ({ previews: { ...previews, [id]: shown } }));
    return () => useScene.setState(({ previews: { [id]: _, ...previews } }) => ({ previews }));
  }, [id, shown]);
}

/** Where a vertex is drawn: at its own place, unless Reveal topology has pushed it. */
export function drawnAt(at: Position): Position {
  const moves = useScene.getState().revealed?.moves ?? [];
  for (let i = 0; i < moves.length; i += 4)
    if (moves[i] === at[0] && moves[i + 1] === at[1]) return [moves[i + 2], moves[i + 3]];
  return at;
}

/** What is drawn, from the bottom up: layers; then A, B and the result; then previews. */
export function currentScene(): { layers: ShownLayer[]; shapes: Shape[]; previews: Preview[] } {
  const work = getWork();
  const { result, hidden, looks, previews, colouring, revealed } = useScene.getState();
  const shapes: Shape[] = [];
  for (const subject of OPERAND_NAMES) {
    const { geometry, typed } = work[subject];
    if (!geometry || hidden[subject]) continue;
    const faded = typed?.status === 'unreadable';
    shapes.push({ subject, geometry, space: systemNameOf(work, subject), color: subject, fill: 0.2, faded });
  }
  if (result && !hidden.result) {
    const { geometry, outdated } = result;
    const space = ownOrShared(work, geometry);
    shapes.push({ subject: 'result', geometry, space, color: 'result', fill: 0.34, width: 2, faded: outdated });
  }
  return {
    layers: work.layers
      .filter(({ visible }) => visible)
      .map(({ id, layer }) => ({ id, layer, space: ownOrShared(work, layer), look: looks[id] })),
    shapes: shapes.map((shape) => ({ ...shape, colouring, picture: revealed?.pictures.get(shape.geometry) })),
    previews: Object.values(previews).flatMap((list) => list ?? []),
  };
}
