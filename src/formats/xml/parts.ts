// A document in parts. Each is parsed as a document of its own, inside copies of the elements that it lies in.
import { parseXml, type XmlElement, XmlError } from '@rgrove/parse-xml';
import type { TextSource } from '../encoding/text-source.ts';
import { childrenOf } from './document.ts';
import type { Cut } from './outline.ts';

export interface Part {
  readonly root: XmlElement;
  /** The elements that began in an earlier part, with their indices in the whole text. */
  readonly continued: ReadonlyMap<XmlElement, number>;
  /** Those, and the elements that go on in the next part. */
  readonly split: ReadonlySet<XmlElement>;
  /** What to add to the start of any other element, for its index in the whole text. */
  readonly shift: number;
}

/** A part that can be passed over without being parsed. */
export interface PartText {
  readonly size: number;
  parse(): Part;
}

const START: Cut = { end: 0, open: [] };
const COORDINATE_LINES = /<(?:\w+:)?(?:coordinates|posList)\b[^<>]*>[-+.,\deE \t]*\r[-+.,\deE\s]*/g;

/** An element's index in the whole text, which is the same in every part that it is in. */
export function placeOf(element: XmlElement, { continued, shift }: Part): number {
  return continued.get(element) ?? element.start + shift;
}

export function* partsOf(text: TextSource, cuts: readonly Cut[]): Generator<PartText> {
  let [pending, next] = ['', 0];
  for (const chunk of text.chunks()) {
    pending += chunk;
    for (; next < cuts.length; next++) {
      const [from, to] = [cuts[next - 1] ?? START, cuts[next]];
      const size = to.end - from.end;
      if (pending.length < size) break;
      const body = pending.slice(0, size);
      pending = pending.slice(size);
      yield { size, parse: () => parsePart(text, body, from, to) };
    }
  }
}

function parsePart(text: TextSource, body: string, from: Cut, to: Cut): Part {
  const before = from.open.map(({ tag }) => tag).join('');
  const after = to.open.reduce((tags, { name }) => `</${name}>${tags}`, '');
  const shift = from.end - before.length;
  const root = parseDocument(before + body + after, (index, reason) => text.errorAt(index + shift, reason));
  const continued = new Map(edgeOf(root, from.open.length, 0).map((element, i) => [element, from.open[i].start]));
  return { root, continued, split: new Set([...continued.keys(), ...edgeOf(root, to.open.length, -1)]), shift };
}

/** The root, its first or last child, and so on down. */
function edgeOf(root: XmlElement, depth: number, side: 0 | -1): XmlElement[] {
  const edge: XmlElement[] = [];
  for (let at: XmlElement | undefined = root; at && edge.length < depth; at = childrenOf(at).at(side)) edge.push(at);
  return edge;
}

/** The root element. Entities that a DTD defines are left as they are written, so nothing is fetched or expanded. */
function parseDocument(text: string, errorAt: (index: number, reason: string) => Error): XmlElement {
  // A declaration is an error anywhere but at the very start, and has been used by now. Spaces keep the places true.
  let xml = text.replace(/^(\s*)(<\?xml[^>]*>)/, (_, before, declaration) => before + declaration.replace(/./g, ' '));
  // The parser copies the whole text of an element for each carriage return in it.
  if (xml.includes('\r'))
    xml = xml.replace(COORDINATE_LINES, (lines) => (lines.length > 4096 ? lines.replaceAll('\r', ' ') : lines));
  try {
    const { root } = parseXml(xml, { ignoreUndefinedEntities: true, includeOffsets: true });
    if (root) return root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\).*/s, '');
    // The parser counts code points.
    let index = 0;
    for (let count = 0; count < error.pos; count++) index += (xml.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
    const nextTag = xml.indexOf('<', index);
    const isAtEnd = nextTag < 0 || !xml.includes('>', nextTag);
    throw errorAt(index, `the XML is not well-formed. ${reason}.${isAtEnd ? ' The file may be cut off.' : ''}`);
  }
  throw errorAt(0, 'the XML has no root element.');
}
