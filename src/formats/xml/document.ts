import { XmlElement } from '@rgrove/parse-xml';
import { TopobenchError } from '../../geometry/errors.ts';
import { withoutPrefix } from './outline.ts';

/** Well-formed XML that is not the geometry it should be. */
export class XmlShapeError extends TopobenchError {
  readonly index: number;

  constructor(reason: string, element: XmlElement) {
    super(reason);
    this.index = element.start;
  }
}

/** Without its prefix. */
export function localName({ name }: XmlElement): string {
  return withoutPrefix(name);
}

/** The child elements, or only those with one of the local names. */
export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const isWanted = (node: unknown): node is XmlElement =>
    node instanceof XmlElement && (names.length === 0 || names.includes(localName(node)));
  return element?.children.filter(isWanted) ?? [];
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return childrenOf(element, name)[0]?.text.trim();
}

/** The outermost elements that pass the test, in order, starting with the element itself. */
export function findAll(element: XmlElement, test: (element: XmlElement) => boolean): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (each: XmlElement): void => {
    if (test(each)) found.push(each);
    else for (const child of each.children) if (child instanceof XmlElement) visit(child);
  };
  visit(element);
  return found;
}

/** The element and those round it, from the inside out. */
export function ancestry(element: XmlElement): XmlElement[] {
  const line: XmlElement[] = [];
  for (let at: unknown = element; at instanceof XmlElement; at = at.parent) line.push(at);
  return line;
}

/** An attribute by its local name. */
export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
}
