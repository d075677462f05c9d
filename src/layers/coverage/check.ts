import { interiorPoint } from '../../algorithms/construct/interior-point.ts';
import { distanceTo } from '../../algorithms/distance/distance.ts';
import { area } from '../../algorithms/measure/area.ts';
import { length } from '../../algorithms/measure/length.ts';
import { intersection } from '../../algorithms/overlay/overlay.ts';
import { unitePolygons } from '../../algorithms/overlay/polygon-union.ts';
import type { Layer } from '../../formats/layer.ts';
import { listed } from '../../formats/text/wording.ts';
import { collect, withSrid } from '../../geometry/constructors.ts';
import { envelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry, Polygon, Position } from '../../geometry/types.ts';
import { componentsOf } from '../../kernel/components.ts';
import { fillPaths } from '../../kernel/graph/arrangement.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { collectFindings, type Finding, type Findings } from '../finding.ts';
import { PolygonIndex } from '../query/polygon-index.ts';
import { mismatchedEdges } from './mismatches.ts';
import { repairedForUse } from './repaired.ts';

export type CoverageKind = 'overlap' | 'gap' | 'mismatched-edge';

export interface CoverageOptions {
  /** Leave out gaps, such as lakes, whose mean width (twice the area over the perimeter) is more than this. */
  readonly maxGapWidth?: number;
}

/**
 * Where the polygons of a layer fail to fit together: pairs that overlap, gaps that they enclose, and pairs that meet
 * without sharing the vertices there. Invalid features are taken as repaired; a layer without polygons is refused.
 */
export function checkCoverage(layer: Layer, { maxGapWidth = Infinity }: CoverageOptions = {}): Findings<CoverageKind> {
  if (!(maxGapWidth >= 0)) throw new TopobenchError(`The widest gap must be 0 or more, but it is ${maxGapWidth}.`);
  const sound = repairedForUse(layer);
  const index = new PolygonIndex(sound);
  function* search(): Generator<Finding<CoverageKind>> {
    const overlapping = new Set<string>();
    for (const finding of overlaps(index)) {
      overlapping.add(String(finding.features));
      yield finding;
    }
    yield* gaps(index, maxGapWidth, layer.srid);
    yield* mismatchedEdges(sound, (a, b) => overlapping.has(`${a},${b}`));
  }
  return collectFindings(search(), sound.notes);
}

function placeIn(g: Geometry): Position {
  const [x, y] = interiorPoint(g).coordinates.values;
  return [x, y];
}

function areaText(g: Geometry): string {
  return `an area of ${Number(area(g).toPrecision(6))}`;
}

function* overlaps(index: PolygonIndex): Generator<Finding<'overlap'>> {
  for (const a of index.members) {
    const { minX, minY, maxX, maxY } = envelope(index.geometry(a));
    for (const b of index.near(minX, minY, maxX, maxY)) {
      if (b <= a || !index.shape(a).relatePattern(index.geometry(b), '2********')) continue;
      const shared = intersection(index.geometry(a), index.geometry(b));
      const { polygons } = componentsOf(shared);
      const geometry = polygons.length > 0 ? collect(polygons, { srid: shared.srid }) : shared;
      const size = polygons.length > 0 ? `in ${areaText(geometry)}` : 'by less than the gap between doubles';
      yield {
        kind: 'overlap',
        message: `Features ${a} and ${b} overlap ${size}.`,
        features: [a, b],
        at: placeIn(geometry),
        geometry,
      };
    }
  }
}

function* gaps(index: PolygonIndex, maxWidth: number, srid: number | undefined): Generator<Finding<'gap'>> {
  const polygons = index.members.flatMap((member) => componentsOf(index.geometry(member)).polygons);
  const outline = new WeightedPaths(0);
  outline.addPolygons(unitePolygons(polygons, 'XY'));
  // The face that reaches to infinity is never filled.
  const enclosed: Polygon[] = fillPaths(outline, (winding) => winding === 0, 'XY');
  for (const gap of enclosed) {
    if ((2 * area(gap)) / length(gap) > maxWidth) continue;
    const { minX, minY, maxX, maxY } = envelope(gap);
    const rounding = 8 * Number.EPSILON * Math.max(-minX, -minY, maxX, maxY);
    const measure = distanceTo(gap);
    const features = index
      .near(minX, minY, maxX, maxY)
      .filter((near) => measure(index.geometry(near), 2 * rounding) <= rounding);
    const who = features.length === 1 ? `Feature ${features[0]} encloses` : `Features ${listed(features)} enclose`;
    yield {
      kind: 'gap',
      message: `${who} a gap with ${areaText(gap)}.`,
      features,
      at: placeIn(gap),
      geometry: withSrid(gap, srid),
    };
  }
}
