import { TopobenchError } from './errors.ts';
import { forEachSequence } from './traversal.ts';
import type { Geometry } from './types.ts';

/** The SRID of a result made from both operands. Two different known SRIDs are refused. */
export function commonSrid(a: Geometry, b: Geometry): number | undefined {
  if (a.srid !== undefined && b.srid !== undefined && a.srid !== b.srid) {
    throw new TopobenchError(
      `The operands have different SRIDs, ${a.srid} and ${b.srid}. Reproject one of them, or correct its SRID.`,
    );
  }
  return a.srid ?? b.srid;
}

/** The refusal of a vertex that is nowhere in the plane. */
export function nonFiniteVertexError(x: number, y: number): TopobenchError {
  return new TopobenchError(
    `The vertex (${x} ${y}) is not a finite coordinate. Repair the geometry first: makeValid drops such vertices.`,
  );
}

/** Refuses a geometry with an X or Y that is NaN or infinite. */
export function requireFiniteVertices(g: Geometry): void {
  forEachSequence(g, ({ values, dimension }) => {
    for (let i = 0; i < values.length; i += dimension) {
      if (values[i] * 0 + values[i + 1] * 0 !== 0) throw nonFiniteVertexError(values[i], values[i + 1]);
    }
  });
}
