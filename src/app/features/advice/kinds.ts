import type { AdviceKind } from '../../../algorithms/advice/advice.ts';

export const KINDS: Record<AdviceKind, { readonly title: string; readonly why: string }> = {
  'swapped-axes': {
    title: 'Axes swapped?',
    why: 'People say latitude first, but GeoJSON, WKT and most software want the longitude as X.',
  },
  'antimeridian-jump': {
    title: 'Antimeridian jump',
    why: 'Flat maps and planar operations take this edge across the whole world. RFC 7946 asks for a cut at 180°.',
  },
  'ring-direction': {
    title: 'Ring direction',
    why: 'Software that works on the sphere may take a clockwise shell for the rest of the Earth.',
  },
  sliver: {
    title: 'Sliver',
    why: 'Overlays leave these where two boundaries nearly agree, and rounding collapses them.',
  },
  spike: { title: 'Spike', why: 'It is usually one stray vertex. Rounding can make its two sides cross.' },
  'repeated-vertex': {
    title: 'Repeated vertex',
    why: 'An edge of no length has no direction, and some databases and search engines refuse it.',
  },
  'near-touch': {
    title: 'Near-touch',
    why: 'Rounding or reprojecting can turn so small a gap into a crossing. Reveal topology shows its true side.',
  },
};
