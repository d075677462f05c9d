import { inBlocks } from '../../../formats/export/chunks.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../../formats/export/formats.ts';
import type { Prepared, WriteOptions } from '../../../formats/export/job.ts';
import { prepareExport } from '../../../formats/export/write-layer.ts';
import type { Layer } from '../../../formats/layer.ts';

const PREVIEW_LENGTH = 1200;

export interface ExportRequest {
  readonly layer: Layer;
  readonly format: ExportFormat;
  readonly options: WriteOptions;
  /** Whether to reproject to WGS 84 first. */
  readonly lonLat: boolean;
}

async function prepare({ layer, format, options, lonLat }: ExportRequest): Promise<Prepared> {
  if (!lonLat) return prepareExport(layer, format, options);
  const moved = await (await import('../../../layers/crs/reproject.ts')).reprojectLayer({ ...layer, notes: [] }, 4326);
  const prepared = await prepareExport(moved, format, options);
  return { ...prepared, losses: [...moved.notes, ...prepared.losses] };
}

/** What the export would lose, and how its text starts. */
export async function plan(request: ExportRequest): Promise<{ losses: readonly string[]; start?: string }> {
  const { losses, chunks } = await prepare(request);
  if (EXPORT_FORMATS[request.format].kind === 'binary' || request.options.binary) return { losses };
  let start = '';
  for (const chunk of chunks) {
    start += chunk.slice(0, PREVIEW_LENGTH + 1);
    if (start.length > PREVIEW_LENGTH) return { losses, start: `${start.slice(0, PREVIEW_LENGTH)}…` };
  }
  return { losses, start };
}

export async function write(request: ExportRequest): Promise<Blob> {
  return new Blob(Array.from(inBlocks((await prepare(request)).chunks), (block) => block.slice()));
}
