import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { TopobenchError } from '../../geometry/errors.ts';
import { checkNesting, textError } from '../errors.ts';

/** Well-formed XML that is not the geometry it should be. */
export class XmlShapeError extends TopobenchError {
  readonly index: number;

  constructor(reason: string, element: XmlElement) {
    super(reason);
    this.index = element.start;
  }
}

/** The root element. Entities that a DTD defines are left as they are written, so nothing is fetched or expanded. */
export function parseDocument(text: string): XmlElement {
  // A declaration is an error anywhere but at the very start, and has been used by now. Spaces keep the places true.
  const xml = text.replace(/^(\s*)(<\?xml[^>]*>)/, (_, before, declaration) => before + declaration.replace(/./g, ' '));
  checkDepth(xml);
  try {
    const { root } = parseXml(xml, { ignoreUndefinedEntities: true, includeOffsets: true });
    if (root) return root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\).*/s, '');
    const index = Array.from(xml.slice(0, 2 * error.pos))
      .slice(0, error.pos)
      .join('').length;
    const isAtEnd = !/<[^>]*>/.test(xml.slice(index));
    throw textError(text, index, `the XML is not well-formed. ${reason}.${isAtEnd ? ' The file may be cut off.' : ''}`);
  }
  throw textError(text, 0, 'the XML has no root element.');
}

/** The parser is recursive, so the limit is checked first. */
function checkDepth(xml: string): void {
  let depth = 0;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    const ending = xml.startsWith('<!--', at)
      ? '-->'
      : xml.startsWith('<![CDATA[', at)
        ? ']]>'
        : xml[at + 1] === '?'
          ? '?>'
          : '';
    if (ending) {
      at = xml.indexOf(ending, at + 2);
      if (at < 0) return;
    } else if (xml[at + 1] === '/') depth--;
    else if (xml[at + 1] !== '!' && !isEmptyTag(xml, at)) checkNesting('XML', ++depth);
  }
}

function isEmptyTag(xml: string, start: number): boolean {
  let quote = '';
  for (let at = start + 1; at < xml.length && xml[at] !== '<'; at++) {
    if (quote) quote = xml[at] === quote ? '' : quote;
    else if (xml[at] === '"' || xml[at] === "'") quote = xml[at];
    else if (xml[at] === '>') return xml[at - 1] === '/';
  }
  return false;
}

/** Without its prefix. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The child elements, or only those with one of the local names. */
export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const children = element?.children.filter((node) => node instanceof XmlElement) ?? [];
  return names.length === 0 ? children : children.filter((child) => names.includes(localName(child)));
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return childrenOf(element, name)[0]?.text.trim();
}

/** The outermost elements that pass the test, in order, starting with the element itself. */
export function findAll(element: XmlElement, test: (element: XmlElement) => boolean): XmlElement[] {
  return test(element) ? [element] : childrenOf(element).flatMap((child) => findAll(child, test));
}

/** The element and those round it, from the inside out. */
export function* ancestry(element: XmlElement): Generator<XmlElement> {
  for (let at: unknown = element; at instanceof XmlElement; at = at.parent) yield at;
}

/** An attribute by its local name. */
export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
}
