// Follows the tags of a document through its chunks, to find where it can be cut into parts that are parsed one by one.
import { checkNesting, checkTextLimit } from '../errors.ts';
import { detached } from '../text/detached.ts';

/** An element's start tag, and its index in the text. */
interface Opening {
  readonly name: string;
  readonly tag: string;
  readonly start: number;
}

/** The end of a part, with the elements that go on in the next, from the root down. */
export interface Cut {
  readonly end: number;
  readonly open: readonly Opening[];
}

export interface Outline {
  readonly cuts: readonly Cut[];
  /** The local names of all elements. */
  readonly names: ReadonlySet<string>;
}

/** The elements that hold the features of GML. */
export const MEMBER = /^(members?|featureMembers?|cityObjectMember)$/;

const NO_ELEMENT = String.raw`!--|!\[CDATA\[|\?|!DOCTYPE(?:[^"'[>]|"[^"]*"|'[^']*'){0,9999}(?:\[[^]*?\]\s*)?>`;
const TAG = String.raw`(\/?)([^ \t\r\n<>/!?"']+)(?=[ \t\r\n/>])[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>`;
const MARKUP = new RegExp(`<(?:${NO_ELEMENT}|${TAG})`, 'y');
const CLOSINGS: ReadonlyMap<string, string> = new Map([
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
]);
/** The parser gets this much of what follows a fault, to tell it from a file that is cut off. */
const PAST_FAULT = 2 ** 16;

interface Level extends Opening {
  readonly local: string;
  /** Whether it only holds features, and is not one or in one. */
  isHolder: boolean;
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

class Outliner implements Outline {
  readonly cuts: Cut[] = [];
  readonly names = new Set<string>();
  /** The index of markup that no parser will accept. */
  fault: number | undefined;
  /** The end of the last whole tag. */
  reached = 0;
  private readonly levels: Level[] = [];
  private readonly partLength: number;
  private partStart = 0;
  /** What ends the comment, CDATA section or instruction that the scan is in. */
  private closing: string | undefined;

  constructor(partLength: number) {
    this.partLength = partLength;
  }

  /** Gives the index in `text` from which it must be scanned again, with more after it. */
  scan(text: string, offset: number): number {
    for (let from = 0; ; from = MARKUP.lastIndex) {
      const { closing } = this;
      const closed = closing ? text.indexOf(closing, from) : from;
      if (closed < 0) return Math.max(from, text.length - 2);
      this.closing = undefined;
      const at = text.indexOf('<', closed);
      if (at < 0) return text.length;
      MARKUP.lastIndex = at;
      const found = MARKUP.exec(text);
      if (!found) {
        if (!text.startsWith('<!DOCTYPE', at) && text.includes('<', at + 1)) this.fault = offset + at;
        return at;
      }
      const [tag, slash, name] = found;
      if (name === undefined) {
        this.closing = CLOSINGS.get(tag);
        continue;
      }
      this.reached = offset + MARKUP.lastIndex;
      if (!slash) this.enter(name, tag, offset + at);
      if (!slash && !tag.endsWith('/>')) continue;
      if (this.levels.pop()?.name !== name) {
        this.fault = offset + at;
        return at;
      }
      this.cutIfDue(this.reached);
    }
  }

  checkPart(end: number): void {
    checkTextLimit(end - this.partStart, 'One element of the XML, so far,');
  }

  private enter(name: string, tag: string, start: number): void {
    const { levels, names } = this;
    // The parser is recursive, so the limit is checked here.
    if (!tag.endsWith('/>')) checkNesting('XML', levels.length + 1);
    const local = withoutPrefix(name);
    if (!names.has(local)) names.add(detached(local));
    const parent = levels.at(-1);
    const isMember = MEMBER.test(local);
    // What a member holds is a feature, unless it is a collection with members of its own.
    const outer = levels.at(-2);
    if (isMember && outer?.isHolder && MEMBER.test(outer.local) && parent?.local.endsWith('Collection'))
      parent.isHolder = true;
    const isHolder = parent
      ? parent.isHolder && (isMember || local === 'Folder' || local === 'Document') && !MEMBER.test(parent.local)
      : local !== 'Placemark';
    levels.push({ name, tag, start, local, isHolder });
  }

  private cutIfDue(end: number): void {
    if (end - this.partStart < this.partLength || !this.levels.at(-1)?.isHolder) return;
    this.checkPart(end);
    this.cuts.push({ end, open: detached(this.levels.map(({ name, tag, start }) => ({ name, tag, start }))) });
    this.partStart = end;
  }
}

/** Cuts between features, once a part has `partLength` characters. The last part ends early if it is not well-formed. */
export function outlineOf(chunks: Iterable<string>, partLength: number): Outline {
  const outliner = new Outliner(partLength);
  let [pending, offset, nextAttempt] = ['', 0, 0];
  for (const chunk of chunks) {
    pending += chunk;
    if (outliner.fault !== undefined) break;
    // Markup that is longer than a chunk is scanned again only when the text has doubled.
    if (pending.length >= nextAttempt) {
      const done = outliner.scan(pending, offset);
      [pending, offset] = [pending.slice(done), offset + done];
      nextAttempt = 2 * pending.length;
    }
    outliner.checkPart(offset + pending.length);
  }
  if (outliner.fault === undefined) outliner.scan(pending, offset);
  const { cuts, names, fault = Infinity } = outliner;
  // Closing tags after the last one there is would hide that the file is cut off.
  if (cuts.at(-1)?.end === outliner.reached) cuts.pop();
  const faultyTag = Math.max(0, pending.indexOf('<', fault - offset + 1)) + offset;
  const end = Math.min(offset + pending.length, Math.max(fault, faultyTag) + PAST_FAULT);
  return { cuts: [...cuts, { end, open: [] }], names };
}
