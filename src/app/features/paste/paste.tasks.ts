import { readFiles } from '../../../formats/files/read-files.ts';
import { describeGeometries } from '../../../formats/find/describe.ts';
import { readText, type TextReading } from '../../../formats/find/read-text.ts';
import type { FindOptions } from '../../../formats/find/search.ts';
import type { Layer } from '../../../formats/layer.ts';
import { TopobenchError } from '../../../geometry/errors.ts';

export type Pasted = Omit<TextReading, 'geometries'>;

const GEOMETRY_XML = /^\s*<[?!\w][\s\S]*<(?:\w+:)?(?:coordinates|pos|posList|wpt|trkpt|rtept)[\s>]/;

/** The text as a file would be read: as KML, GML, GPX, TopoJSON, or a table with its attributes. */
async function readAsFile(text: string, options: FindOptions): Promise<Layer> {
  const file = { name: 'Pasted text', bytes: new TextEncoder().encode(text) };
  const layers = await readFiles([file], { ...options, encoding: 'utf-8' });
  if (layers.length === 1) return { ...layers[0], encoding: undefined };
  throw new TopobenchError(`This text holds ${layers.length} layers. Save it as a file, and open that.`);
}

/** The same, but only if every row could be read. */
async function readAsWholeFile(text: string, options: FindOptions): Promise<Layer | undefined> {
  try {
    const layer = await readAsFile(text, options);
    return layer.incomplete || layer.features.some(({ geometry }) => !geometry) ? undefined : layer;
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw error;
  }
}

function ofLayer(layer: Layer): Pasted {
  const geometries = layer.features.flatMap(({ geometry }) => geometry ?? []);
  if (geometries.length === 0) throw new TopobenchError(`This ${layer.format} holds no geometry.`);
  return { layer, description: describeGeometries(geometries, layer.format), isErrorMessage: false };
}

export async function read({ text, ...options }: FindOptions & { text: string }): Promise<Pasted> {
  if (GEOMETRY_XML.test(text)) return ofLayer(await readAsFile(text, options));
  let reading: TextReading;
  try {
    reading = readText(text, options);
  } catch (error) {
    const layer = await readAsWholeFile(text, options);
    if (!layer) throw error;
    return ofLayer(layer);
  }
  const { geometries, ...pasted } = reading;
  // Rows that make a layer should keep their other columns.
  const isRows = geometries.length > 2 && pasted.layer.fields.length === 0 && !pasted.sqlServer;
  const table = isRows ? await readAsWholeFile(text, options) : undefined;
  return table?.features.length === geometries.length && table.fields.length > 0 ? { ...pasted, layer: table } : pasted;
}
