import { checkFileLimit } from '../../../formats/errors.ts';
import type { ReadOptions } from '../../../formats/files/options.ts';
import { readFiles } from '../../../formats/files/read-files.ts';
import type { Layer } from '../../../formats/layer.ts';
import type { Report } from '../../workers/task.ts';

/** A file with its path inside the folder that was dropped. */
export interface NamedFile {
  readonly name: string;
  readonly file: Blob;
}

export type Choices = Omit<ReadOptions, 'onProgress'>;

export async function readLayers(
  { files, choices }: { files: readonly NamedFile[]; choices: Choices },
  report: Report,
): Promise<Layer[]> {
  for (const { name, file } of files) checkFileLimit(name, file.size);
  const loaded = await Promise.all(
    files.map(async ({ name, file }) => ({ name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  return readFiles(loaded, { ...choices, onProgress: (fraction) => report({ fraction }) });
}
