// OGC KML 2.2, with Google's tracks. Every Placemark is a feature, in degrees on WGS 84.
import type { XmlElement } from '@rgrove/parse-xml';
import {
  collectAsMulti,
  linearRing,
  lineString,
  multiPoint,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import { sequence, sequenceLength, vertexAt } from '../../geometry/sequence.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { ReadLog } from '../files/read-log.ts';
import { stemOf } from '../files/source.ts';
import { NUMERIC } from '../json/positions.ts';
import { type Layer, numberOrDigits, type Value } from '../layer.ts';
import { counted } from '../text/wording.ts';
import { packVertices, readTuples, wordsOf } from '../xml/coordinates.ts';
import { ancestry, childrenOf, childText, findAll, localName, XmlShapeError } from '../xml/document.ts';
import { type XmlFeature, xmlLayer } from '../xml/features.ts';

const GEOMETRIES = [
  'Point',
  'LineString',
  'LinearRing',
  'Polygon',
  'MultiGeometry',
  'Track',
  'MultiTrack',
  'Model',
  'MultiPolygon',
  'MultiLineString',
  'MultiPoint',
];

const named =
  (name: RegExp) =>
  (element: XmlElement): boolean =>
    name.test(localName(element));

/** No layer for the file in a KMZ that only links to the others. */
export function readKml(root: XmlElement, text: string, path: string): Layer[] {
  const log = new ReadLog();
  const allLinks = findAll(root, named(/^NetworkLink$/));
  const links = allLinks.filter((link) => !/\.(kmz|zip)\//i.test(path) || link.text.includes('://')).length;
  if (links > 0) log.note(`Links to other KML files are not followed, and this one has ${counted(links, 'link')}.`);
  const overlays = findAll(root, named(/^(Ground|Photo)Overlay$/)).length;
  if (overlays > 0) log.note(`Images are not read, and this file has ${counted(overlays, 'overlay')}.`);

  const types = new Map(
    findAll(root, named(/^SimpleField$/)).map(({ attributes }) => [attributes.name, attributes.type]),
  );
  const placemarks = findAll(root, named(/^Placemark$/));
  if (placemarks.length === 0 && allLinks.length > 0 && log.notes.length === 0) return [];
  const hasFolders = placemarks.some(({ parent }) => parent !== placemarks[0].parent);
  const folderNames = new Map<XmlElement, string>();
  const features = placemarks.map((placemark): XmlFeature => {
    return {
      id: placemark.attributes.id,
      attributes: [
        ...attributesOf(placemark, types),
        ...(hasFolders ? [['folder', folderPath(placemark, folderNames)] as const] : []),
      ],
      geometry() {
        const parts = childrenOf(placemark, ...GEOMETRIES).map(readGeometry);
        return parts.length === 0 ? null : withSrid(parts.length === 1 ? parts[0] : collectAsMulti(parts), 4326);
      },
    };
  });
  return [{ ...xmlLayer(features, text, { name: stemOf(path), format: 'KML' }, log), srid: 4326 }];
}

function folderPath(placemark: XmlElement, names: Map<XmlElement, string>): string | null {
  const folders = Array.from(ancestry(placemark))
    .filter(named(/^Folder$/))
    .reverse();
  for (const folder of folders) if (!names.has(folder)) names.set(folder, childText(folder, 'name') ?? '');
  return folders.map((folder) => names.get(folder)).join('/') || null;
}

function attributesOf(placemark: XmlElement, types: ReadonlyMap<string, string>): XmlFeature['attributes'] {
  const own = childrenOf(placemark, 'name', 'description', 'address').map(
    (child) => [localName(child), child.text.trim()] as const,
  );
  const times = childrenOf(placemark, 'TimeStamp', 'TimeSpan').flatMap((time) =>
    childrenOf(time).map((child) => [localName(child), child.text.trim()] as const),
  );
  const data = childrenOf(placemark, 'ExtendedData')
    .flatMap((extended) => childrenOf(extended))
    .flatMap((child): XmlFeature['attributes'] => {
      if (localName(child) === 'Data')
        return [[child.attributes.name ?? '', { untyped: childText(child, 'value') ?? '' }]];
      if (localName(child) !== 'SchemaData') return [[localName(child), { untyped: child.text.trim() }]];
      return childrenOf(child, 'SimpleData').map(({ attributes: { name = '' }, text }) => [
        name,
        typedValue(text, types.get(name)),
      ]);
    });
  return [...own, ...times, ...data];
}

function typedValue(text: string, type: string | undefined): Value {
  const kind = type?.replace(/^xsd:/, '');
  if (kind === undefined) return { untyped: text.trim() };
  if (/^(u?int|u?short|float|double)$/.test(kind))
    return NUMERIC.test(text) ? numberOrDigits(text.trim()) : text.trim() || null;
  return /^bool/.test(kind) && /^\s*([01]|true|false)\s*$/i.test(text) ? /1|true/i.test(text) : text;
}

function coordinatesOf(element: XmlElement): Sequence {
  const [coordinates] = childrenOf(element, 'coordinates');
  return coordinates ? readTuples(coordinates) : sequence([]);
}

function readGeometry(element: XmlElement): Geometry {
  switch (localName(element)) {
    case 'Point': {
      const vertices = coordinatesOf(element);
      const length = sequenceLength(vertices);
      return length <= 1 ? point(vertices) : multiPoint(Array.from({ length }, (_, i) => point(vertexAt(vertices, i))));
    }
    case 'LineString':
      return lineString(coordinatesOf(element));
    case 'LinearRing':
      return linearRing(coordinatesOf(element));
    case 'Polygon': {
      const rings = (side: string): Sequence[] =>
        childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(coordinatesOf));
      const [shells, holes] = [rings('outerBoundaryIs'), rings('innerBoundaryIs')];
      if (
        shells.length > 1 ||
        (shells.length === 0 && childrenOf(element, 'innerBoundaryIs', 'LinearRing', 'coordinates').length > 0)
      ) {
        throw new XmlShapeError(
          `a Polygon has one ring in outerBoundaryIs, but this one has ${shells.length}.`,
          element,
        );
      }
      return polygon([...shells, ...holes]);
    }
    case 'Track':
      return lineString(
        packVertices(
          childrenOf(element, 'coord')
            .map(({ text }) => wordsOf(text))
            .filter(({ length }) => length > 0),
          element,
        ),
      );
    case 'Model': {
      const [location] = childrenOf(element, 'Location');
      return point(
        packVertices([['longitude', 'latitude', 'altitude'].map((name) => childText(location, name) ?? '0')], element),
      );
    }
    default:
      return collectAsMulti(childrenOf(element, ...GEOMETRIES).map(readGeometry));
  }
}
