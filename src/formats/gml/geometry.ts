// The straight-edged geometries of GML 2 and 3.
import type { XmlElement } from '@rgrove/parse-xml';
import { geometryCollection, linearRing, lineString, point, polygon, withSrid } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import {
  mergeLayouts,
  reverseSequence,
  sequence,
  sequenceLength,
  vertexAt,
  withLayout,
} from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Collection, Geometry, Sequence } from '../../geometry/types.ts';
import { collectionOf } from '../assemble.ts';
import { checkNesting } from '../errors.ts';
import { parseCrsName } from '../prj/names.ts';
import { unsupportedTypeReason } from '../unsupported.ts';
import { packVertices, readTuples, wordsOf, xmlNumber } from '../xml/coordinates.ts';
import { ancestry, attribute, childrenOf, childText, localName, XmlShapeError } from '../xml/document.ts';
import { plainNumbers } from '../xml/plain-numbers.ts';

const COLLECTIONS: ReadonlyMap<string, Collection['type']> = new Map([
  ['MultiPoint', 'MultiPoint'],
  ['MultiLineString', 'MultiLineString'],
  ['MultiCurve', 'MultiLineString'],
  ['MultiPolygon', 'MultiPolygon'],
  ['MultiSurface', 'MultiPolygon'],
  ['CompositeSurface', 'MultiPolygon'],
  ['MultiGeometry', 'GeometryCollection'],
  ['GeometryCollection', 'GeometryCollection'],
]);
const OTHERS =
  /^(Point|LineString|LinearRing|Ring|Polygon|Envelope|Box|(Orientable|Composite)?Curve|(Orientable|Polyhedral|Triangulated)?Surface|Tin|(Multi|Composite)?Solid)$/;

/** What the elements round a geometry say about its coordinates. */
export interface Reference {
  readonly srsName?: string;
  readonly srsDimension?: string;
  /** How many geometries lie round it. Links can lead deeper than the XML is nested. */
  readonly depth?: number;
  /** The geometry that a link such as `#p1` leads to. */
  follow(link: string): XmlElement | undefined;
}

/** Applications may have a `Point` of their own, so the namespace counts. A fragment may lack its declaration. */
export function isGeometry(element: XmlElement): boolean {
  const name = localName(element);
  if (!OTHERS.test(name) && !COLLECTIONS.has(name)) return false;
  const prefix = element.name.slice(0, -name.length - 1);
  const key = prefix ? `xmlns:${prefix}` : 'xmlns';
  const namespace = ancestry(element).find(({ attributes }) => key in attributes)?.attributes[key];
  return namespace ? namespace.includes('opengis.net/gml') : prefix !== '' || childrenOf(element).length > 0;
}

/** X comes first in the result, whatever order the coordinate system's name asks for in the file. */
export function readGmlGeometry(
  element: XmlElement,
  outer: Reference,
): { geometry: Geometry; swapped: boolean; srsName?: string } {
  const srsName = srsNameOf(element, outer);
  const system = srsName === undefined ? undefined : parseCrsName(srsName);
  const geometry = read(element, outer);
  const swapped = system?.northFirst === true;
  return {
    geometry: withSrid(swapped ? mapVertices(geometry, (x, y) => [y, x]) : geometry, system?.srid),
    swapped,
    srsName,
  };
}

export function srsNameOf(element: XmlElement, outer: Reference): string | undefined {
  return innerSrsName(element) ?? outer.srsName;
}

function innerSrsName(element: XmlElement): string | undefined {
  const [first] = childrenOf(element);
  return element.attributes.srsName ?? (first && innerSrsName(first));
}

function inside(element: XmlElement, outer: Reference): Reference {
  const depth = (outer.depth ?? 0) + 1;
  checkNesting('linked geometries', depth);
  return { ...outer, depth, srsDimension: element.attributes.srsDimension ?? outer.srsDimension };
}

function read(element: XmlElement, outer: Reference): Geometry {
  const reference = inside(element, outer);
  const name = localName(element);
  const type =
    COLLECTIONS.get(name) ?? (/^(Polyhedral|Triangulated)?Surface$|^Tin$/.test(name) ? 'MultiPolygon' : undefined);
  if (type) {
    const members = membersOf(element, reference).map((member) => read(member, reference));
    if (name === 'Surface' && members.length === 1) return members[0];
    const parts =
      type === 'GeometryCollection'
        ? members
        : members.flatMap((each): readonly Geometry[] => (isCollection(each) ? each.parts : [each]));
    return collectionOf(type, parts) ?? geometryCollection(parts);
  }
  switch (name) {
    case 'Point': {
      const vertices = verticesOf(element, reference);
      if (sequenceLength(vertices) > 1)
        throw new XmlShapeError(`a Point has one vertex, but this has ${sequenceLength(vertices)}.`, element);
      return point(vertices);
    }
    case 'LinearRing':
    case 'Ring':
      return linearRing(pathOf(element, reference));
    case 'Polygon':
    case 'PolygonPatch':
    case 'Triangle':
    case 'Rectangle': {
      const rings = (...sides: string[]): Sequence[] =>
        childrenOf(element, ...sides).flatMap((side) => childrenOf(side).map((ring) => pathOf(ring, reference)));
      const [shells, holes] = [rings('exterior', 'outerBoundaryIs'), rings('interior', 'innerBoundaryIs')];
      if (shells.length === 1 || shells.length + holes.length === 0) return polygon([...shells, ...holes]);
      throw new XmlShapeError(`a Polygon has one exterior ring, but this one has ${shells.length}.`, element);
    }
    case 'OrientableSurface':
      return read(onlyMember(element, reference), reference);
    case 'Envelope':
    case 'Box': {
      const corners = verticesOf(element, reference);
      if (sequenceLength(corners) !== 2) throw new XmlShapeError(`${name} needs two corners.`, element);
      const [[x0, y0], [x1, y1]] = [vertexAt(corners, 0), vertexAt(corners, 1)];
      return polygon([sequence([x0, y0, x1, y0, x1, y1, x0, y1, x0, y0])]);
    }
    default:
      return lineString(pathOf(element, reference));
  }
}

function isHolder(element: XmlElement): boolean {
  return /(Members?|^segments|[pP]atches|^base(Curve|Surface))$/.test(localName(element));
}

/** Where a member of a geometry says that its content is. */
export function linkIn(element: XmlElement): string | undefined {
  return isHolder(element) ? attribute(element, 'href') : undefined;
}

/** The geometries in the element's members, segments or patches. */
function membersOf(element: XmlElement, reference: Reference): XmlElement[] {
  return childrenOf(element)
    .filter(isHolder)
    .flatMap((holder) => {
      const link = linkIn(holder);
      if (link === undefined) return childrenOf(holder);
      const target = reference.follow(link);
      if (target) return [target];
      throw new XmlShapeError(`the link "${link.slice(0, 60)}" leads to no geometry in this file.`, holder);
    });
}

function onlyMember(element: XmlElement, reference: Reference): XmlElement {
  const [member] = membersOf(element, reference);
  if (member) return member;
  throw new XmlShapeError(`this ${localName(element)} has no base.`, element);
}

function pathOf(element: XmlElement, outer: Reference): Sequence {
  const reference = inside(element, outer);
  const name = localName(element);
  if (/^(LineString|LineStringSegment|LinearRing)$/.test(name)) return verticesOf(element, reference);
  if (/^(Curve|CompositeCurve|Ring)$/.test(name))
    return join(membersOf(element, reference).map((piece) => pathOf(piece, reference)));
  if (name === 'OrientableCurve') {
    const base = pathOf(onlyMember(element, reference), reference);
    return element.attributes.orientation === '-' ? reverseSequence(base) : base;
  }
  throw new XmlShapeError(unsupportedTypeReason(name) ?? `the GML geometry ${name} is not supported.`, element);
}

/** One path from pieces, each of which repeats the end of the one before. */
function join(pieces: readonly Sequence[]): Sequence {
  if (pieces.length === 1) return pieces[0];
  const layout = pieces.reduce((merged, piece) => mergeLayouts(merged, piece.layout), pieces[0]?.layout ?? 'XY');
  const joined: number[] = [];
  for (const piece of pieces) {
    const { values, dimension } = withLayout(piece, layout);
    const repeats = joined.at(-dimension) === values[0] && joined.at(1 - dimension) === values[1];
    for (let i = repeats ? dimension : 0; i < values.length; i++) joined.push(values[i]);
  }
  return sequence(joined, layout);
}

function verticesOf(element: XmlElement, reference: Reference): Sequence {
  const [tuples] = childrenOf(element, 'coordinates');
  if (tuples) return readTuples(tuples);
  const [list] = childrenOf(element, 'posList');
  if (list) return readPosList(list, reference);
  const vertices = childrenOf(element, 'pos', 'coord', 'lowerCorner', 'upperCorner', 'pointProperty', 'pointRep').map(
    (child) => {
      if (localName(child) === 'coord') return ['X', 'Y', 'Z'].flatMap((axis) => childText(child, axis) ?? []);
      return wordsOf(childText(childrenOf(child, 'Point')[0], 'pos') ?? child.text);
    },
  );
  return packVertices(vertices.length === 1 && vertices[0].length === 0 ? [] : vertices, element);
}

/** Without `srsDimension` the numbers are pairs, unless the count, or the way that a ring closes, shows triples. */
function seemsSpatial(numbers: Float64Array, count: string | undefined): boolean {
  if (count) return numbers.length === 3 * Number(count);
  const closes = (stride: number): boolean =>
    numbers.length >= 4 * stride && numbers.subarray(-stride).every((value, k) => value === numbers[k]);
  return numbers.length % 3 === 0 && closes(3) && (numbers.length % 2 === 1 || !closes(2));
}

function readPosList(list: XmlElement, reference: Reference): Sequence {
  const { text } = list;
  const numbers =
    plainNumbers(text, false)?.values ?? Float64Array.from(wordsOf(text), (word) => xmlNumber(word, list));
  const { srsDimension = list.attributes.dimension ?? reference.srsDimension, count } = list.attributes;
  const stride = srsDimension ? Number(srsDimension) : seemsSpatial(numbers, count) ? 3 : 2;
  if ((stride !== 2 && stride !== 3) || numbers.length % stride !== 0) {
    throw new XmlShapeError(
      `${numbers.length} numbers do not make vertices of ${stride}. srsDimension must be 2 or 3, and fit.`,
      list,
    );
  }
  return sequence(numbers, stride === 3 ? 'XYZ' : 'XY');
}
