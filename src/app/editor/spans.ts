import type { SequenceRanges } from '../../formats/vertex-ranges.ts';
import type { Site } from '../state/pointing.ts';
import type { Span } from './editor-props.ts';

const MOST_SPANS = 500;

/** The stretches of text that hold some sites. Neighbouring vertices make one stretch. */
export function spansOf(all: readonly SequenceRanges[], sites: readonly Site[]): Span[] {
  const byPlace = new Map(all.map(({ part, ring, ranges }) => [`${part}/${ring}`, ranges]));
  const spans: Span[] = [];
  for (const { part, ring, vertices } of sites) {
    const ranges = byPlace.get(`${part}/${ring}`);
    if (!ranges || ranges.length === 0) continue;
    if (vertices.length === 0) spans.push([ranges[0], ranges[ranges.length - 1]]);
    vertices.forEach((vertex, i) => {
      if (2 * vertex >= ranges.length) return;
      const start = i > 0 && vertices[i - 1] === vertex - 1 ? spans.pop()?.[0] : undefined;
      spans.push([start ?? ranges[2 * vertex], ranges[2 * vertex + 1]]);
    });
  }
  return spans.slice(0, MOST_SPANS);
}
