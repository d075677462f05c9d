import type { XmlElement } from '@rgrove/parse-xml';
import type { Geometry } from '../../geometry/types.ts';
import { textError } from '../errors.ts';
import { ReadLog } from '../files/read-log.ts';
import { collectLayer } from '../files/stream.ts';
import { ColumnTally } from '../files/text-columns.ts';
import { distinctNames, type Feature, type Layer, type Value } from '../layer.ts';
import { attribute, childrenOf, localName, XmlShapeError } from './document.ts';

/** A feature as it stands in XML. A value of type `untyped` is text whose type the document does not state. */
export interface XmlFeature {
  readonly id?: string;
  readonly attributes: readonly (readonly [name: string, value: Value | { readonly untyped: string }])[];
  geometry(log: ReadLog, index: number): Geometry | null;
}

function untypedText(value: Value): string | undefined {
  return typeof value === 'object' && value !== null && 'untyped' in value ? String(value.untyped) : undefined;
}

/** A feature whose geometry cannot be read is kept without one, and noted. If none can be read, that is the error. */
export function xmlLayer(
  found: readonly XmlFeature[],
  text: string,
  details: Pick<Layer, 'name' | 'format' | 'bare'>,
  log = new ReadLog(),
): Layer {
  const named = found.map(({ attributes }) => {
    const names = distinctNames(attributes.map(([name]) => name));
    return attributes.map(([, value], i) => [names[i], value] as const);
  });
  const tallies = new Map<string, ColumnTally>();
  for (const [name, value] of named.flat()) {
    const tally = tallies.get(name) ?? new ColumnTally();
    tallies.set(name, tally);
    tally.add(untypedText(value) ?? '');
  }
  // XML has no decimal commas: what looks like them is a list.
  const readers = new Map(
    Array.from(tallies, ([name, tally]) => [name, tally.onlyComma > 0 ? String : tally.typing().read]),
  );

  let failure: Error | undefined;
  const features = found.map(({ id, geometry: read }, index): Feature => {
    let geometry: Geometry | null = null;
    try {
      geometry = read(log, index);
    } catch (error) {
      if (!(error instanceof XmlShapeError)) throw error;
      failure ??= textError(text, error.index, error.message);
      log.unreadable(index, failure.message);
    }
    const entries = named[index].map(([name, value]) => {
      const cell = untypedText(value);
      return [name, cell === undefined ? value : readers.get(name)?.(cell)];
    });
    return { geometry, properties: Object.fromEntries(entries), ...(id === undefined ? {} : { id }) };
  });
  if (failure && features.every(({ geometry }) => geometry === null)) throw failure;
  return collectLayer({ ...details, features, log });
}

/** The texts in an element, each named by the path to it. */
export function leafAttributes(element: XmlElement, prefix = ''): XmlFeature['attributes'] {
  const name = prefix + localName(element);
  const children = childrenOf(element);
  if (children.length > 0) return children.flatMap((child) => leafAttributes(child, `${name}.`));
  return [[name, { untyped: element.text.trim() || (attribute(element, 'href') ?? '') }]];
}
