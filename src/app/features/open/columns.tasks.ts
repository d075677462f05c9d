import { columnsOf } from '../../../formats/csv/layout.ts';
import { TextSource } from '../../../formats/encoding/text-source.ts';
import { ReadLog } from '../../../formats/files/read-log.ts';
import { sourceOf } from '../../../formats/files/source.ts';
import type { NamedFile } from './open.tasks.ts';

export async function columns({
  name,
  file,
  encoding,
}: NamedFile & { encoding?: string }): Promise<ReturnType<typeof columnsOf>> {
  const bytes = new Uint8Array(await file.slice(0, 2 ** 26).arrayBuffer());
  return columnsOf(new TextSource(sourceOf({ name, bytes }), encoding, new ReadLog()).head());
}
