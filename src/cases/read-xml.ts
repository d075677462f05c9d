import { parseXml, XmlComment, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { checkNesting, checkTextLimit, textError } from '../formats/errors.ts';
import { LIMITS } from '../geometry/limits.ts';
import {
  CASE_FILE_VERSION,
  type CaseFile,
  type CaseTest,
  type Kept,
  type TestCase,
  VERSION_ATTRIBUTE,
} from './model.ts';

/** A child element, with the comments and unknown elements that came before it. */
interface Child {
  readonly element: XmlElement;
  readonly before: readonly string[];
}

/** The attribute of an element that is read, and so not among those that are only kept. */
const OWN_ATTRIBUTE: Readonly<Record<string, string>> = { run: VERSION_ATTRIBUTE, case: 'srid' };

/**
 * Reads a file of test cases in the JTS XML format, or throws a `TextError`. Geometries are not read until a case is
 * run, so a case with a broken one still opens.
 */
export function readCaseFile(xml: string): CaseFile {
  checkTextLimit(xml.length);
  return new CaseReader(xml).file();
}

class CaseReader {
  private readonly xml: string;
  private line = 1;
  private counted = 0;

  constructor(xml: string) {
    this.xml = xml.replace(/^\uFEFF/, '');
  }

  file(): CaseFile {
    const top = this.parse();
    const root = top.find((node) => node instanceof XmlElement);
    if (root?.name !== 'run') {
      throw textError(this.xml, root?.start ?? 0, `expected <run>, which holds test cases, but found <${root?.name}>`);
    }
    const comments = top.filter((node) => node instanceof XmlComment).map((node) => this.source(node));
    const settings = ['desc', 'precisionModel', 'tolerance', 'resultMatcher', 'geometryOperation'];
    const { single, repeated, kept } = this.split({ element: root, before: comments }, settings, 'case');
    const version = root.attributes[VERSION_ATTRIBUTE];
    if (version !== undefined && !(Number(version) <= CASE_FILE_VERSION)) {
      throw textError(
        this.xml,
        root.start,
        `this file is of version ${version}, and needs a later release of topobench`,
      );
    }
    return {
      description: textOf(single.get('desc')),
      precisionModel: attributesOf(single.get('precisionModel')),
      tolerance: textOf(single.get('tolerance')),
      resultMatcher: textOf(single.get('resultMatcher')),
      geometryOperation: textOf(single.get('geometryOperation')),
      cases: repeated.map((child) => this.testCase(child)),
      kept,
    };
  }

  private testCase(child: Child): TestCase {
    const { single, repeated, kept } = this.split(child, ['desc', 'a', 'b', 'precisionModel'], 'test');
    return {
      description: textOf(single.get('desc')),
      a: this.operand(single.get('a')),
      b: this.operand(single.get('b')),
      srid: child.element.attributes.srid,
      precisionModel: attributesOf(single.get('precisionModel')),
      tests: repeated.map((test) => this.test(test)),
      kept,
    };
  }

  private test(child: Child): CaseTest {
    const { single, kept } = this.split(child, ['desc', 'op']);
    const op = single.get('op');
    if (!op?.attributes.name) throw textError(this.xml, child.element.start, 'this <test> needs an <op name="…">');
    const { name, ...rest } = op.attributes;
    return {
      description: textOf(single.get('desc')),
      operation: name,
      arguments: rest,
      expected: op.text.trim(),
      line: this.lineAt(op.start),
      kept,
    };
  }

  private operand(element: XmlElement | undefined): string | undefined {
    if (element?.attributes.file === undefined) return textOf(element);
    throw textError(this.xml, element.start, 'a geometry in another file is not read; put its WKT or hex WKB here');
  }

  /** Sorts an element's children into those that come once, the one that repeats, and what is only kept. */
  private split({ element, before }: Child, singleNames: readonly string[], repeatedName?: string) {
    const single = new Map<string, XmlElement>();
    const repeated: Child[] = [];
    let pending: string[] = [];
    for (const node of element.children) {
      if (node instanceof XmlText && node.text.trim() === '') continue;
      if (node instanceof XmlElement && node.name === repeatedName) {
        repeated.push({ element: node, before: pending });
        pending = [];
      } else if (node instanceof XmlElement && singleNames.includes(node.name) && !single.has(node.name)) {
        single.set(node.name, node);
        for (const inner of node.children) if (!(inner instanceof XmlText)) pending.push(this.source(inner));
      } else if (node instanceof XmlElement && ['case', 'test', 'op', 'a', 'b'].includes(node.name)) {
        const reason = single.has(node.name) ? 'can have only one' : 'cannot hold';
        throw textError(this.xml, node.start, `a <${element.name}> ${reason} <${node.name}>`);
      } else pending.push(this.source(node));
    }
    const inside = pending;
    const { [OWN_ATTRIBUTE[element.name]]: _, ...attributes } = element.attributes;
    const marked = [...single].filter(
      ([name, child]) => name !== 'op' && name !== 'precisionModel' && Object.keys(child.attributes).length > 0,
    );
    const childAttributes = Object.fromEntries(marked.map(([name, child]) => [name, { ...child.attributes }]));
    const anything = before.length + inside.length + Object.keys(attributes).length + marked.length > 0;
    const kept: Kept | undefined = anything ? { before, inside, attributes, childAttributes } : undefined;
    return { single, repeated, kept };
  }

  private parse() {
    try {
      return parseXml(this.xml, { includeOffsets: true, preserveComments: true }).children;
    } catch (error) {
      // The parser recurses, so nesting far past the limit shows as a full stack.
      if (error instanceof RangeError) checkNesting('XML', LIMITS.nesting + 1);
      if (!(error instanceof XmlError)) throw error;
      const reason = error.message.split(' (line ')[0];
      throw textError(this.xml, error.pos, `this is not well-formed XML: ${reason[0].toLowerCase()}${reason.slice(1)}`);
    }
  }

  private source({ start, end }: { start: number; end: number }): string {
    return this.xml.slice(start, end).trim();
  }

  /** Offsets must come in ascending order. */
  private lineAt(offset: number): number {
    for (; this.counted < offset; this.counted++) {
      const letter = this.xml[this.counted];
      if (letter === '\n' || (letter === '\r' && this.xml[this.counted + 1] !== '\n')) this.line++;
    }
    return this.line;
  }
}

function textOf(element: XmlElement | undefined): string | undefined {
  return element?.text.trim();
}

function attributesOf(element: XmlElement | undefined): Record<string, string> | undefined {
  return element && { ...element.attributes };
}
