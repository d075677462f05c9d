import type { FeatureSource } from '../files/stream.ts';
import type { Feature } from '../layer.ts';
import type { Chunk } from './chunks.ts';
import type { Survey } from './survey.ts';

/** How `writeLayer` writes. */
export interface WriteOptions {
  /** Rounds the coordinates of text formats to at most this many decimal places. By default, nothing is rounded. */
  readonly decimals?: number;
  /** Indents WKT, or a single GeoJSON geometry. */
  readonly formatted?: boolean;
  /** Writes WKB or a SQL Server value as bytes, not as hex. There must be exactly one geometry. */
  readonly binary?: boolean;
}

/** What a format's writer is given. */
export interface Job {
  readonly layer: FeatureSource;
  readonly survey: Survey;
  readonly options: WriteOptions;
  /** The format's name, for messages. */
  readonly title: string;
}

/** How a file is made, where the bytes of each feature depend on no other. Threads can share those out. */
export interface Rows {
  readonly head: readonly Chunk[];
  row(feature: Feature, index: number): Chunk;
  readonly tail: Chunk;
}

/** A file that is ready to be written. Nothing is made until the chunks are asked for. */
export interface Prepared {
  /** What the format loses or changes, as sentences for the user. */
  readonly losses: readonly string[];
  readonly chunks: Iterable<Chunk>;
  readonly rows?: Rows;
  /** For a zip, the files in it, each named by what follows the layer's name. */
  readonly parts?: readonly { readonly suffix: string; readonly chunks: Iterable<Chunk> }[];
}
