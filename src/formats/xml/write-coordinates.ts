import { hasZ, withLayout } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { AsciiWriter } from '../text/ascii-writer.ts';

const WORDS = { nan: 'NaN', infinity: 'INF' };

/** X, Y and any Z of each vertex, parted by `within`, with spaces between the vertices. */
export function coordinateText(source: Sequence, within: string, decimals: number | undefined): string {
  const { values, dimension } = withLayout(source, hasZ(source.layout) ? 'XYZ' : 'XY');
  const out = new AsciiWriter(WORDS, decimals);
  out.vertices(values, 0, values.length, dimension, within, ' ');
  return out.finish();
}
