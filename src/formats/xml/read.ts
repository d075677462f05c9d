import { stemOf } from '../files/source.ts';
import { readGml } from '../gml/read.ts';
import { readGpx } from '../gpx/read.ts';
import { readKml } from '../kml/read.ts';
import type { Layer } from '../layer.ts';
import { findAll, localName, parseDocument } from './document.ts';

/** Reads KML, GPX or GML, by what the document holds. Undefined if it is none of them. */
export function readXml(text: string, path: string): Layer[] | undefined {
  const root = parseDocument(text);
  if (localName(root) === 'gpx') return [readGpx(root, text, stemOf(path))];
  const isKml = (element: typeof root): boolean => /^(kml|Placemark)$/.test(localName(element));
  if (findAll(root, isKml).length > 0) return readKml(root, text, path);
  return readGml(root, text, stemOf(path));
}
