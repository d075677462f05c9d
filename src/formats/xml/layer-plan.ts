import type { Geometry } from '../../geometry/types.ts';
import type { TextSource } from '../encoding/text-source.ts';
import type { TextError } from '../errors.ts';
import { ReadLog } from '../files/read-log.ts';
import { ColumnTally } from '../files/text-columns.ts';
import { distinctNames, type Feature, type Value } from '../layer.ts';
import { detached } from '../text/detached.ts';
import { XmlShapeError } from './document.ts';
import type { XmlFeature } from './features.ts';
import type { Part } from './parts.ts';

/** Why a feature's geometry cannot be read, and the index in the text of the element to blame. */
interface Failure {
  readonly feature: number;
  readonly place: number;
  readonly reason: string;
  error?: TextError;
}

function untypedText(value: Value): string | undefined {
  return typeof value === 'object' && value !== null && 'untyped' in value ? String(value.untyped) : undefined;
}

function namedValues({ attributes }: XmlFeature): (readonly [string, Value])[] {
  const names = distinctNames(attributes.map(([name]) => name));
  return attributes.map(([, value], i) => [names[i], value]);
}

/** What must be known of all the features of a layer before the first is given out. They are added, and then read. */
export class LayerPlan {
  /** For each part that has features of the layer, the index of the first. */
  readonly firsts = new Map<number, number>();
  private count = 0;
  private readonly tallies = new Map<string, ColumnTally>();
  private readonly readers = new Map<string, (cell: string) => Value>();
  /** The SRID of a geometry that could be read, for each name of a system. */
  private readonly srids = new Map<string | undefined, number | undefined>();
  private failure: Failure | undefined;
  private readonly text: TextSource;

  constructor(text: TextSource) {
    this.text = text;
  }

  get hasAttributes(): boolean {
    return this.tallies.size > 0;
  }

  get srid(): number | undefined {
    const [first, ...others] = new Set(this.srids.values());
    return others.length === 0 ? first : undefined;
  }

  add(feature: XmlFeature, part: Part, partNumber: number): void {
    if (!this.firsts.has(partNumber)) this.firsts.set(partNumber, this.count);
    const index = this.count++;
    for (const [name, value] of namedValues(feature)) {
      if (!this.tallies.has(name)) this.tallies.set(detached(name), new ColumnTally());
      this.tallies.get(name)?.add(untypedText(value) ?? '');
    }
    const system = feature.system?.();
    const geometry = this.srids.has(system) ? null : this.tryGeometry(feature, part, index, new ReadLog());
    if (geometry) this.srids.set(detached(system), geometry.srid);
  }

  /** If there are geometries and none can be read, that is the error. */
  check(): void {
    if (this.failure && this.srids.size === 0) throw this.firstError(this.failure);
  }

  /** A feature whose geometry cannot be read is kept without one, and noted. */
  read(feature: XmlFeature, part: Part, index: number, log: ReadLog): Feature {
    const geometry = this.tryGeometry(feature, part, index, log);
    if (geometry === undefined && this.failure) log.unreadable(index, this.firstError(this.failure).message);
    const entries = namedValues(feature).map(([name, value]) => {
      const cell = untypedText(value);
      return [name, cell === undefined ? value : this.readerFor(name)(cell)];
    });
    const { id } = feature;
    return { geometry: geometry ?? null, properties: Object.fromEntries(entries), ...(id === undefined ? {} : { id }) };
  }

  private readerFor(name: string): (cell: string) => Value {
    let read = this.readers.get(name);
    if (!read) {
      const tally = this.tallies.get(name);
      // XML has no decimal commas: what looks like them is a list.
      read = tally?.onlyComma === 0 ? tally.typing().read : String;
      this.readers.set(detached(name), read);
    }
    return read;
  }

  /** Undefined if it cannot be read. The failure of the earliest feature is kept. */
  private tryGeometry(feature: XmlFeature, part: Part, index: number, log: ReadLog): Geometry | null | undefined {
    try {
      return feature.geometry(log, index);
    } catch (error) {
      if (!(error instanceof XmlShapeError)) throw error;
      if (index < (this.failure?.feature ?? Infinity))
        this.failure = { feature: index, place: error.index + part.shift, reason: error.message };
      return undefined;
    }
  }

  /** Finding the line means reading the text again, so it is done once. */
  private firstError(failure: Failure): TextError {
    failure.error ??= this.text.errorAt(failure.place, failure.reason);
    return failure.error;
  }
}
