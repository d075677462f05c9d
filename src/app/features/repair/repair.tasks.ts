import { buffer } from '../../../algorithms/buffer/buffer.ts';
import { area } from '../../../algorithms/measure/area.ts';
import { difference } from '../../../algorithms/overlay/overlay.ts';
import { unaryUnion } from '../../../algorithms/overlay/unary-union.ts';
import { makeValid, type RepairOptions } from '../../../algorithms/repair/make-valid.ts';
import type { Feature } from '../../../formats/layer.ts';
import { geometryCollection } from '../../../geometry/constructors.ts';
import { TopobenchError } from '../../../geometry/errors.ts';
import { primitives } from '../../../geometry/traversal.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { describeChange, repairFeature, type ShapeFigures, shapeFigures } from '../../../layers/repair.ts';
import type { Share } from '../../workers/spread.ts';
import type { Report } from '../../workers/task.ts';

export type Method = 'structure' | 'linework' | 'buffer';

/** An area that a repair adds to the shape as it is drawn, or takes from it. */
interface Patch {
  readonly geometry: Geometry;
  readonly area: number;
}

export interface Repaired {
  readonly geometry: Geometry;
  readonly figures: ShapeFigures;
  readonly added: Patch;
  readonly removed: Patch;
}

export interface Proposal {
  readonly method: Method;
  readonly repaired?: Repaired;
  /** Why the method cannot take this geometry. */
  readonly refusal?: string;
}

export interface Proposals {
  readonly before: ShapeFigures;
  readonly drawnArea: number;
  readonly proposals: readonly Proposal[];
}

const polygonsOf = (g: Geometry): Geometry[] => primitives(g).filter(({ type }) => type === 'Polygon');

/** What the canvas fills: each polygon by the even-odd rule. */
function filledArea(g: Geometry): Geometry {
  return unaryUnion(
    geometryCollection(polygonsOf(g).flatMap((part) => polygonsOf(makeValid(part, { method: 'linework' })))),
  );
}

function patch(from: Geometry, without: Geometry): Patch {
  const geometry = difference(from, without);
  return { geometry, area: area(geometry) };
}

/** Repairs a geometry in each way. The zero buffer is offered for areas only, since it leaves nothing of the rest. */
export function propose({ geometry: g, keepCollapsed }: { geometry: Geometry; keepCollapsed: boolean }): Proposals {
  const drawn = filledArea(g);
  const methods: Method[] = polygonsOf(g).length > 0 ? ['structure', 'linework', 'buffer'] : ['structure'];
  const proposals = methods.map((method): Proposal => {
    try {
      const geometry = method === 'buffer' ? buffer(g, 0) : makeValid(g, { method, keepCollapsed });
      const filled = filledArea(geometry);
      return {
        method,
        repaired: {
          geometry,
          figures: shapeFigures(geometry),
          added: patch(filled, drawn),
          removed: patch(drawn, filled),
        },
      };
    } catch (error) {
      if (error instanceof TopobenchError) return { method, refusal: error.message };
      throw error;
    }
  });
  return { before: shapeFigures(g), drawnArea: area(drawn), proposals };
}

/** What became of an invalid feature. */
export interface RepairedFeature {
  readonly index: number;
  readonly geometry: Geometry;
  readonly change: string;
  readonly emptied: boolean;
  readonly areaGain: number;
}

export function repairShare(
  { rows, offset, ...options }: Share<Feature['geometry']> & RepairOptions,
  report: Report,
): RepairedFeature[] {
  return rows.flatMap((g, i) => {
    report({ fraction: i / rows.length });
    const repaired = g && repairFeature(g, offset + i, options);
    if (!repaired) return [];
    const { before, after } = repaired.repair;
    const change = describeChange(repaired.repair);
    return [
      {
        index: offset + i,
        geometry: repaired.geometry,
        change,
        emptied: after.vertices === 0,
        areaGain: after.area - before.area,
      },
    ];
  });
}
