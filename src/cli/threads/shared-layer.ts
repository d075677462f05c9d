// Work on every feature of a file, block by block. A helper opens the file for itself, passes over the blocks of other
// threads without decoding them, and sends back only its answers.
import type { LogEntry, ReadLog } from '../../formats/files/read-log.ts';
import type { Features, FileRecord, LayerStream } from '../../formats/files/stream.ts';
import type { Feature } from '../../formats/layer.ts';
import type { Geometry } from '../../geometry/types.ts';
import { type InputOptions, openInput } from '../input.ts';
import { canReopen } from '../sources.ts';
import { adoptSpooled, type Spooled, spooled } from '../spool.ts';
import { type Block, blocksOf } from './blocks.ts';
import { spread, type ThreadOptions } from './spread.ts';
import { defineTask, type Task } from './task.ts';

/**
 * Gives the features to work on, and the work. `first` is the index of a block's first feature, which is known only
 * from the second pass on. Before that it may be used in errors alone.
 */
type Prepare<Args, Answer> = (
  stream: LayerStream,
  args: Args,
) => Promise<{ features: Features; work(block: Feature[], first: number): Answer }>;

interface Setting<Args> {
  readonly file: string;
  readonly options: InputOptions;
  readonly spooled: Spooled;
  readonly args: Args;
}

interface Place {
  readonly number: number;
  readonly first: number;
  /** Geometries that stand for those read, by their feature's index. */
  readonly replaced?: ReadonlyMap<number, Geometry>;
}

interface Worked<Answer> {
  readonly answer: Answer;
  readonly count: number;
  readonly entries: readonly LogEntry[];
}

export interface LayerTask<Args, Answer> extends Task<Setting<Args>, Place, Worked<Answer>> {
  readonly prepare: Prepare<Args, Answer>;
}

/** In a helper, the file that it has opened. */
let opened: { file: string; stream: LayerStream } | undefined;

/** `url` is that of the calling module. */
export function defineLayerTask<Args, Answer>(
  url: string,
  name: string,
  prepare: Prepare<Args, Answer>,
): LayerTask<Args, Answer> {
  async function start({
    file,
    options,
    spooled: files,
    args,
  }: Setting<Args>): Promise<(place: Place) => Worked<Answer>> {
    adoptSpooled(files);
    if (opened?.file !== file) opened = { file, stream: (await openInput(file, options))[0] };
    const { log } = opened.stream;
    const { features, work } = await prepare(opened.stream, args);
    const blocks = blocksOf(features, log);
    return (place) => {
      for (let next = blocks.next(); !next.done; next = blocks.next()) {
        const { number, records, failure } = next.value;
        if (number === place.number && !failure) return worked(records, place, work, log);
      }
      throw new RangeError('This thread cannot read as far as the main one.');
    };
  }
  return { ...defineTask({ url, name, start }), prepare };
}

function worked<Answer>(
  records: readonly FileRecord[],
  { first, replaced }: Place,
  work: (block: Feature[], first: number) => Answer,
  log: ReadLog,
): Worked<Answer> {
  const features: Feature[] = [];
  const { value: answer, entries } = log.hold(() => {
    for (const record of records) for (const feature of record.read(first + features.length)) features.push(feature);
    for (const [index, geometry] of replaced ?? [])
      features[index - first] &&= { ...features[index - first], geometry };
    return work(features, first);
  });
  return { answer, count: features.length, entries };
}

export class SharedLayer {
  readonly stream: LayerStream;
  /** From the second pass on, these geometries stand for those read, by their feature's index. */
  readonly replaced = new Map<number, Geometry>();
  private readonly file: string | undefined;
  private readonly options: InputOptions & ThreadOptions;
  /** The index of each block's first feature, and last the number of features. */
  private readonly starts = [0];

  /** Threads can help only if there is a `file` that gives just this layer with these options. */
  constructor(stream: LayerStream, options: InputOptions & ThreadOptions, file?: string) {
    this.stream = stream;
    this.options = options;
    this.file = file !== undefined && stream.features.records && canReopen(file) ? file : undefined;
  }

  /** The answer for each block in order, with the index of its first feature and its number of features. */
  async *pass<Args, Answer>(
    task: LayerTask<Args, Answer>,
    args: Args,
  ): AsyncGenerator<{ answer: Answer; first: number; count: number }> {
    const { stream, file, options, starts } = this;
    const { log } = stream;
    const { features, work } = await task.prepare(stream, args);
    const placeOf = (block: Block): Place => this.placeOf(block);
    function* pieces() {
      for (const block of blocksOf(features, log))
        yield { block, input: () => placeOf(block), answer: () => worked(block.records, placeOf(block), work, log) };
    }
    const setting = { file: file ?? '', options, spooled, args };
    let first = 0;
    for await (const { piece, done } of spread(task, setting, pieces(), file ? options : { threads: 1 })) {
      const { number, records, entries, failure } = piece.block;
      log.replay(entries);
      // A block that failed is done record by record, to give all that comes before the error.
      for (const some of done ? [records] : records.map((record) => [record])) {
        const result = done?.answer ?? worked(some, { ...placeOf(piece.block), first }, work, log);
        log.replay(result.entries);
        yield { answer: result.answer, first, count: result.count };
        first += result.count;
      }
      if (failure) throw failure.error;
      starts[number + 1] = first;
    }
  }

  private placeOf({ number }: Block): Place {
    const [first = 0, end = 0] = this.starts.slice(number, number + 2);
    const replaced = new Map<number, Geometry>();
    for (let index = first; index < end && this.replaced.size > 0; index++) {
      const geometry = this.replaced.get(index);
      if (geometry) replaced.set(index, geometry);
    }
    return { number, first, replaced };
  }
}
