import { requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { FeatureSource } from '../files/stream.ts';
import { featureOf, type Layer, layerOf } from '../layer.ts';
import { requireWhole } from '../ordinates.ts';
import { concatenate, inBlocks } from './chunks.ts';
import { EXPORT_FORMATS, type ExportFormat, FORMAT_NAMES } from './formats.ts';
import { prepareSqlServer, prepareWkb, prepareWkt } from './geometry-lines.ts';
import type { Job, Prepared, WriteOptions } from './job.ts';
import { type Survey, surveyOf, tallyFeatures } from './survey.ts';

const WRITERS: Readonly<Record<ExportFormat, (job: Job) => Prepared | Promise<Prepared>>> = {
  wkt: (job) => prepareWkt(job, false),
  ewkt: (job) => prepareWkt(job, true),
  wkb: (job) => prepareWkb(job),
  ewkb: (job) => prepareWkb(job, 'extended'),
  'iso-wkb': (job) => prepareWkb(job, 'iso'),
  geojson: async (job) => (await import('../geojson/write-layer.ts')).prepareGeoJson(job, false),
  geojsonl: async (job) => (await import('../geojson/write-layer.ts')).prepareGeoJson(job, true),
  sqlserver: (job) => prepareSqlServer(job, 'geometry'),
  'sqlserver-geography': (job) => prepareSqlServer(job, 'geography'),
  shapefile: async (job) => (await import('../shapefile/write.ts')).prepareShapefile(job),
  csv: async (job) => (await import('../csv/write.ts')).prepareCsv(job),
  kml: async (job) => (await import('../kml/write.ts')).prepareKml(job),
  gml: async (job) => (await import('../gml/write.ts')).prepareGml(job),
  flatgeobuf: async (job) => (await import('../flatgeobuf/write.ts')).prepareFlatGeobuf(job),
};

/** Goes through the layer to learn what the format would lose, unless given its `survey`. Nothing is written yet. */
export async function prepareExport(
  layer: FeatureSource,
  format: ExportFormat,
  options: WriteOptions = {},
  survey?: Survey,
): Promise<Prepared> {
  checkWriteOptions(format, options);
  const { title } = EXPORT_FORMATS[format];
  return WRITERS[format]({ layer, survey: survey ?? surveyOf(tallyFeatures(layer)), options, title });
}

export function checkWriteOptions(format: ExportFormat, options: WriteOptions): void {
  requireOneOf('format', format, FORMAT_NAMES);
  requireWhole('decimals', options.decimals, 0, 100);
  const { title, kind } = EXPORT_FORMATS[format];
  if (options.decimals !== undefined && kind !== 'text') {
    throw new TopobenchError(`${title} holds whole doubles, so it has no decimals to set. Reduce the precision first.`);
  }
  if (options.binary && kind === 'text') throw new TopobenchError(`${title} is text, and has no binary form.`);
}

/**
 * Writes a layer or one geometry as a file. `losses` says in plain words whatever the format left out or changed, and is
 * empty if it holds everything. Invalid and empty geometries are written as they are, as far as the format allows.
 */
export async function writeLayer(
  source: Layer | Geometry,
  format: ExportFormat,
  options?: WriteOptions,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; losses: readonly string[] }> {
  const { chunks, losses } = await prepareExport(asLayer(source), format, options);
  return { bytes: concatenate(Array.from(inBlocks(chunks))), losses };
}

function asLayer(source: Layer | Geometry): Layer {
  return 'features' in source ? source : layerOf([featureOf(source)], { name: 'geometry', bare: true });
}
