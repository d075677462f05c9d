// Writes a layer in two passes that threads share: one to learn what the writer must know, and one for the bytes.
import { concatenate, inBlocks } from '../formats/export/chunks.ts';
import type { ExportFormat } from '../formats/export/formats.ts';
import type { Rows } from '../formats/export/job.ts';
import { type Survey, surveyOf, type Tally, tallyFeatures } from '../formats/export/survey.ts';
import { addTally } from '../formats/export/tally-sum.ts';
import { checkWriteOptions, prepareExport } from '../formats/export/write-layer.ts';
import { withGeometries } from '../formats/files/stream.ts';
import { type Changes, changed } from './changes.ts';
import { reportReading } from './input.ts';
import { defineLayerTask, type SharedLayer } from './threads/shared-layer.ts';
import { type OutputOptions, outputName, writePrepared } from './write-features.ts';

type Options = Changes & OutputOptions;

const TALLY = defineLayerTask(import.meta.url, 'tally', async (stream, changes: Changes) => {
  const layer = await changed(stream, changes);
  return { features: layer.features, work: (features) => tallyFeatures({ ...layer, features }) };
});

const WRITE = defineLayerTask(
  import.meta.url,
  'write',
  async (stream, { format, options, survey }: { format: ExportFormat; options: Options; survey: Survey }) => {
    const layer = await changed(stream, options);
    const { rows } = await prepareExport({ ...layer, features: [] }, format, options, survey);
    return {
      features: layer.features,
      work: (features, first) =>
        concatenate(Array.from(inBlocks(features.map((feature, i) => rows?.row(feature, first + i) ?? '')))),
    };
  },
);

/** `tallies` are those of the layer's blocks, if the caller has a first pass of its own. */
export async function writeShared(
  shared: SharedLayer,
  format: ExportFormat,
  options: Options,
  tallies: AsyncIterable<{ answer: Tally }> = shared.pass(TALLY, options),
): Promise<void> {
  const { stream, replaced } = shared;
  const layer = await changed(stream, options);
  checkWriteOptions(format, options);
  const total = tallyFeatures({ ...layer, features: [] });
  for await (const { answer } of tallies) addTally(total, answer);
  const survey = surveyOf(total);
  const final = replaced.size > 0 ? withGeometries(layer, (g, index) => replaced.get(index) ?? g) : layer;
  const prepared = await prepareExport({ ...final, name: outputName(layer, format, options) }, format, options, survey);
  reportReading([stream]);
  async function* chunksOf({ head, tail }: Rows) {
    yield* head;
    for await (const { answer } of shared.pass(WRITE, { format, options, survey })) yield answer;
    yield tail;
  }
  await writePrepared(prepared, options, prepared.rows && chunksOf(prepared.rows));
}
