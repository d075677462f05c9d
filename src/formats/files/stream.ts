import type { Geometry } from '../../geometry/types.ts';
import { type Feature, type Field, inferFields, type Layer, sharedSrid } from '../layer.ts';
import { ReadLog } from './read-log.ts';

/** What a writer needs of a layer. Its features may be gone through more than once. */
export interface FeatureSource extends Pick<Layer, 'name' | 'srid' | 'prj' | 'bare'> {
  readonly features: Features;
  /** Undefined where only the features can tell. */
  readonly fields?: readonly Field[];
}

/** A layer whose features are read as they are asked for. The log is complete once all have been. */
export interface LayerStream extends FeatureSource, Pick<Layer, 'format' | 'encoding'> {
  readonly log: ReadLog;
}

/** A piece of a file that can be passed over without being decoded. `size` is about its number of bytes. */
export interface FileRecord {
  readonly size: number;
  /** `first` is the index of its first feature in the layer, for messages. */
  read(first: number): readonly Feature[];
}

/** Features, with the records that they come from if the format has such. Threads can share those out. */
export interface Features extends Iterable<Feature> {
  readonly records?: Iterable<FileRecord>;
}

export function featuresIn(generate: () => Iterator<FileRecord>): Features {
  const records = repeatable(generate);
  return {
    records,
    *[Symbol.iterator]() {
      let index = 0;
      for (const record of records) {
        const features = record.read(index);
        index += features.length;
        yield* features;
      }
    },
  };
}

/** An iterable that starts the generator afresh each time. */
export function repeatable<T>(generate: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: generate };
}

export function streamOf({ notes, incomplete, ...layer }: Layer, log = new ReadLog()): LayerStream {
  for (const note of notes) log.note(note);
  log.incomplete ||= incomplete === true;
  return { ...layer, log };
}

/** Reads every feature into memory. */
export function collectLayer({ log, ...stream }: LayerStream): Layer {
  const features = Array.from(stream.features);
  const fields = stream.fields ?? inferFields(features);
  const layer = { ...stream, features, fields, srid: stream.srid ?? sharedSrid(features), notes: log.notes };
  return log.incomplete ? { ...layer, incomplete: true } : layer;
}

/** The layer with each geometry passed through `change` as it is read. */
export function withGeometries<L extends FeatureSource>(
  layer: L,
  change: (g: Geometry, index: number) => Geometry,
): Omit<L, 'features'> & FeatureSource {
  const changed = (feature: Feature, index: number): Feature => ({
    ...feature,
    geometry: feature.geometry && change(feature.geometry, index),
  });
  const { records } = layer.features;
  const features = records
    ? featuresIn(function* () {
        for (const { size, read } of records)
          yield { size, read: (first) => read(first).map((feature, i) => changed(feature, first + i)) };
      })
    : repeatable(function* () {
        let index = 0;
        for (const feature of layer.features) yield changed(feature, index++);
      });
  return { ...layer, features };
}
