import { checkFileLimit } from '../errors.ts';
import type { Layer } from '../layer.ts';
import { inFile, openFiles } from './open-files.ts';
import type { ReadOptions } from './options.ts';
import { type InputFile, sourceOf } from './source.ts';
import { collectLayer } from './stream.ts';

/**
 * Reads every layer in some files, in any format that topobench knows: loose, in folders or in archives. Shapes load as
 * they are, valid or not. What was skipped, changed or assumed is in each layer's `notes`, and a damaged file gives the
 * features before the damage and is marked `incomplete`. Rejects with a `TopobenchError` if nothing can be read.
 */
export async function readFiles(files: readonly InputFile[], options: ReadOptions = {}): Promise<Layer[]> {
  for (const { name, bytes } of files) checkFileLimit(name, bytes.length);
  const streams = await openFiles(files.map(sourceOf), options);
  let reported = 0;
  return streams.map((stream, i) => {
    stream.log.onProgress = (fraction) => {
      const overall = (i + fraction) / streams.length;
      if (overall < reported + 0.02) return;
      reported = overall;
      options.onProgress?.(overall);
    };
    try {
      return collectLayer(stream);
    } catch (error) {
      throw inFile(error, stream.name);
    }
  });
}
