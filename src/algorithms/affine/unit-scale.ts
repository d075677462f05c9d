import { mapVertices } from '../../geometry/editor.ts';
import { envelope } from '../../geometry/envelope.ts';
import type { Geometry } from '../../geometry/types.ts';
import { powerOfTwo } from '../../kernel/exact.ts';

// Cubes and fourth powers of very large or small numbers leave the range of doubles. Scaling by a power of two is exact.

/** 1 for an ordinary size, and else the power of two that brings it near 1. */
export function unitFactor(size: number): number {
  if ((size > 1e-30 && size < 1e30) || !(size > 0)) return 1;
  return powerOfTwo(Math.max(-1000, Math.min(1000, -Math.round(Math.log2(size)))));
}

/** The geometry at a size that is safe to compute with, and the factor that took it there. */
export function atUnitScale(g: Geometry): { scaled: Geometry; factor: number } {
  const { minX, minY, maxX, maxY } = envelope(g);
  const factor = unitFactor(Math.max(-minX, -minY, maxX, maxY));
  return { scaled: factor === 1 ? g : mapVertices(g, (x, y) => [x * factor, y * factor]), factor };
}
