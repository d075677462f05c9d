import type { XmlElement } from '@rgrove/parse-xml';
import type { Geometry } from '../../geometry/types.ts';
import type { ReadLog } from '../files/read-log.ts';
import type { Layer, Value } from '../layer.ts';
import { attribute, childrenOf, localName } from './document.ts';
import type { Part } from './parts.ts';

/** A feature as it stands in XML. A value of type `untyped` is text whose type the document does not state. */
export interface XmlFeature {
  /** Features of one type make a layer. */
  readonly type?: string;
  readonly id?: string;
  readonly attributes: readonly (readonly [name: string, value: Value | { readonly untyped: string }])[];
  /** The name of its coordinate system, where features can differ in that. */
  system?(): string | undefined;
  geometry(log: ReadLog, index: number): Geometry | null;
}

/** How to read the parts of one document in KML, GML or GPX. */
export interface Dialect {
  /** Learns what a part says about the others. True if that changes how the features before it are read. */
  study?(part: Part): boolean;
  featuresIn(part: Part): XmlFeature[];
  /** Once all parts are studied: why they cannot be read one by one, as in "This GML …". */
  whyWhole?(): string | undefined;
  /** What the layers have in common. Undefined if the document is of another kind, and `none` if it gives no layer. */
  describe(log: ReadLog): Pick<Layer, 'format' | 'srid' | 'bare'> | 'none' | undefined;
}

/** The texts in an element, each named by the path to it. */
export function leafAttributes(element: XmlElement, prefix = ''): XmlFeature['attributes'] {
  const name = prefix + localName(element);
  const children = childrenOf(element);
  if (children.length > 0) return children.flatMap((child) => leafAttributes(child, `${name}.`));
  return [[name, { untyped: element.text.trim() || (attribute(element, 'href') ?? '') }]];
}
