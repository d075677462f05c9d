// Tells the text formats apart by what they hold. An extension only says what to try first.
import type { TextSource } from '../encoding/text-source.ts';
import { ColumnsError } from '../errors.ts';
import { readText } from '../find/read-text.ts';
import { defaultSrid, openFeatureCollection } from '../geojson/collection.ts';
import { type Layer, withLayerSrid } from '../layer.ts';
import { openLines } from './lines.ts';
import type { ReadOptions } from './options.ts';
import { ReadLog } from './read-log.ts';
import { extensionOf, stemOf } from './source.ts';
import { type LayerStream, streamOf } from './stream.ts';

/** Smaller texts are read whole, which lets them be anything that can be pasted. */
const STREAMED_FROM = 2 ** 23;
/** RFC 8142 puts a control character before each feature. */
const JSON_START = /^[\s\p{Cc}]*[{[]/u;
const XML_START = /^\s*<(?:\?xml|!--|!DOCTYPE|[\w:.-]+(?:\s|\/?>))/;

export async function openText(text: TextSource, options: ReadOptions): Promise<LayerStream[]> {
  const head = text.head();
  const { source, encoding } = text;
  const finish = (layers: readonly Layer[]): LayerStream[] =>
    layers.map((layer, i) => streamOf({ ...layer, encoding }, i === 0 ? text.log : new ReadLog()));
  const isJson = JSON_START.test(head);

  if (XML_START.test(head)) {
    const streams = (await import('../xml/read.ts')).openXml(text);
    if (streams) return streams;
  }
  const stream =
    (/^\s*\{/.test(head) ? openFeatureCollection(text) : undefined) ??
    (isJson ? undefined : await tryTable(text, head, options)) ??
    (source.size > STREAMED_FROM ? openLines(text, options) : undefined);
  if (stream) return [stream];

  const whole = text.whole();
  if (isJson && /"type"\s*:\s*"Topology"/.test(whole)) {
    return finish((await import('../topojson/read.ts')).readTopoJson(whole));
  }
  return finish([readPasted(whole, stemOf(source.name), isTableName(source.name), options)]);
}

function isTableName(name: string): boolean {
  return ['csv', 'tsv', 'psv'].includes(extensionOf(name));
}

/** Text that is not named as a table must have a header and regular rows, or it is left to `readText`. */
async function tryTable(text: TextSource, head: string, options: ReadOptions): Promise<LayerStream | undefined> {
  const { geometryColumns } = options;
  const isNamed = geometryColumns !== undefined || isTableName(text.source.name);
  if (!isNamed && (!/[,;\t|].*[\r\n]/.test(head.slice(0, 4096)) || /^\s*(?:SRID=|[A-Z ]+\([-\d\s(.])/i.test(head)))
    return undefined;
  const layout = (await import('../csv/layout.ts')).findLayout(head, geometryColumns);
  if (!layout && geometryColumns) {
    throw new ColumnsError(`There is no header with ${geometryColumns.map((name) => `"${name}"`).join(' and ')}.`);
  }
  const isRegular =
    layout?.hasHeader &&
    layout.names.length > 1 &&
    layout.regularity === 1 &&
    !layout.names.some((name) => /^-+$|[(){}=]/.test(name.replace(/\(.*\)$/, '')));
  if (!layout || !(isNamed || (isRegular && !/^[-+|: ]{5,}$/m.test(head)))) return undefined;
  return (await import('../csv/read.ts')).openTable(text, layout, options);
}

function readPasted(whole: string, name: string, isTable: boolean, { sqlServer }: ReadOptions): Layer {
  if (isTable && !/(?:POINT|STRING|POLYGON)\s*[ZM]*\s*\(|"coordinates"|[\dA-F]{42}/i.test(whole)) {
    throw new ColumnsError(
      'No column holds WKT, WKB or GeoJSON, and no two are named as coordinates, such as x and y or lon and lat. Name the geometry columns (--geometry-columns).',
    );
  }
  const { layer } = readText(whole, { sqlServer });
  const [first] = layer.features;
  const isFeature = JSON_START.test(whole) && /"type"\s*:\s*"Feature(Collection)?"/.test(whole);
  const isBare = !isFeature && layer.features.length === 1 && layer.fields.length === 0 && first.id === undefined;
  if (isBare) return { ...layer, name, bare: true };
  if (!isFeature || /"crs"\s*:/.test(whole) || defaultSrid(layer.features) === undefined) return { ...layer, name };
  return withLayerSrid({ ...layer, name }, 4326);
}
