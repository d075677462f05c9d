import { ringOrientation } from '../../kernel/orientation.ts';
import { sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import type { Advice } from './advice.ts';
import type { Outline } from './outline.ts';

function runsBackward(outline: Outline): boolean {
  const wrong = outline.role === 'shell' ? -1 : 1;
  return outline.isArea && ringOrientation(outline.coordinates) === wrong && outline.isSound();
}

/** One item for all the rings that run against RFC 7946, section 3.1.6: they usually share one cause. */
export function* ringDirection(outlines: readonly Outline[]): Generator<Advice> {
  const backward = outlines.filter(runsBackward);
  const [first] = backward;
  if (!first) return;
  const sites = backward.map((outline) => outline.site());
  const rest = backward.length - 1;
  const others =
    rest === 0
      ? ''
      : `, and ${rest.toLocaleString('en-US')} more ${rest === 1 ? 'ring runs' : 'rings run'} the wrong way`;
  const runs = `${nameOf(first)} runs ${first.role === 'shell' ? 'clockwise' : 'anticlockwise'}${others}`;
  yield {
    kind: 'ring-direction',
    at: first.place(0),
    message: sentence(`${runs}. RFC 7946 (GeoJSON) wants shells anticlockwise and holes clockwise`),
    sites,
    fix: {
      label: rest === 0 ? 'Reverse the ring' : 'Reverse the rings',
      action: 'reverse',
      sites,
    },
  };
}
