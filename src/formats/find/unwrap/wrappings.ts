// What languages, terminals and protocols do to a long value, and how to undo it.
import { escapeAt } from '../../text/escapes.ts';
import { lineBefore, textBefore } from '../patterns.ts';
import { type Passage, rewrite } from './passage.ts';

export interface Wrapping {
  /** Takes it off a passage that starts at `start` of `text`. The passage comes back as it is if it is not there. */
  undo(passage: Passage, text: string, start: number): Passage;
  /** What to tell the user if undoing it was needed. */
  readonly note?: string;
}

const GAP = String.raw`(?:\s|(?://|#|--)[^\n]{0,200}\n){0,200}`;
const NEW_LINE = String.raw`(?:Environment\.NewLine|System\.lineSeparator\(\)|vbCrLf|vbNewLine|PHP_EOL)`;
const OPERATOR = String.raw`(?:\+|\|\||&(?: _)?|\.|\\)`;
const JOIN = [
  `${OPERATOR}(?:${GAP}${NEW_LINE}${GAP}${OPERATOR})?`,
  String.raw`\);?${GAP}\w{0,40}\.append(?:Line)?\(`,
  String.raw`(?:;${GAP})?\w{1,40} ?[+.&]= ?`,
].join('|');

/** The end of one string literal, what joins it to the next, and the start of that one. */
export const SEAM = `["'\`](?!["'\`])${GAP}(?:(?:${JOIN})${GAP})?(?:[@$]{1,2}|[nfrub])?["'\`]`;

const SEAMS = new RegExp(SEAM, 'gi');
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>', nbsp: ' ' };
const ESCAPES = /\\(?:["'\\/nrt]|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r?\n)/g;
const TERMINAL_WIDTHS = [64, 72, 76, 78, 79, 80, 100, 120, 132];

const joinedLiterals: Wrapping = {
  undo(passage, text, start) {
    // Outside a literal, two strings in a row are JSON that lacks a comma.
    const isBareJson = /^[[{]/.test(passage.text) && !/["'`](?:\s|\\[nrt])*$/.test(textBefore(text, start, 80));
    return isBareJson ? passage : rewrite(passage, SEAMS, () => '');
  },
};

const concatenatedArguments: Wrapping = {
  undo: (passage, text, start) =>
    /concat ?\(\s*n?["']$/i.test(textBefore(text, start, 80))
      ? rewrite(passage, /["']\s{0,200},\s{0,200}n?["']/gi, () => '')
      : passage,
};

const backslashEscapes: Wrapping = {
  undo(passage) {
    // Each encoding doubles the backslashes, so the first run of them tells how many there were.
    const run = /\\{1,16}(?=["'nrt])/.exec(passage.text)?.[0].length ?? 1;
    let undone = passage;
    for (let left = run; left > 0; left >>= 1) undone = rewrite(undone, ESCAPES, (match) => escapeAt(match, 0).value);
    return undone;
  },
};

/** As in CSV, SQL and C#'s verbatim strings. */
const doubledQuotes: Wrapping = {
  undo(passage) {
    const first = /["']{1,2}/.exec(passage.text)?.[0];
    return first === '""' || first === "''" ? rewrite(passage, new RegExp(first, 'g'), () => first[0]) : passage;
  },
};

const htmlEntities: Wrapping = {
  undo: (passage) =>
    rewrite(passage, /&(?:quot|apos|amp|lt|gt|nbsp|#\d{1,4}|#x[\da-fA-F]{1,4});|<br ?\/?>/g, (match) => {
      const name = match.slice(1, -1);
      return match[0] === '<' ? '\n' : (ENTITIES[name] ?? String.fromCharCode(Number(`0${name.slice(1)}`)));
    }),
};

const urlEncoding: Wrapping = {
  undo(passage, text, start) {
    const inUrl = /=\S*$/.test(textBefore(text, start, 40)) || /^\S{0,40}%[\da-f]{2}/i.test(passage.text);
    const decode = (match: string): string =>
      match === '+' ? ' ' : String.fromCharCode(Number(`0x${match.slice(1)}`));
    return inUrl ? rewrite(passage, /%[0-7][\da-f]|(?<!\de)\+/gi, decode) : passage;
  },
};

/** psql ends a cell's line with `+` where the value has a line break, and puts a dot on both sides of its own breaks. */
const gridCells: Wrapping = {
  undo: (passage) =>
    rewrite(
      passage,
      /[+↵](?:[|│][^\n]{0,2000})?\r?\n(?:[ ]{0,400}[|│]){0,50}|[.…](?:[|│][^\n]{0,2000})?\r?\n[ |│]{0,2000}[.…](?!\.\.)/g,
      (match) => (/^[+↵]/.test(match) ? '\n' : ''),
    ),
};

/** What psql, mysql, sqlite3, sqlcmd and Python print before the further lines of a statement. */
const prompts: Wrapping = {
  undo(passage, text, start) {
    // Outside a Python session, dots at the start of a line stand for rows that were left out.
    const inPython = />>> |In \[\d+\]: /.test(textBefore(text, start, 400));
    const pattern = inPython
      ? /\n {0,8}\.\.\.:? (?=[^\n]*\S)/g
      : /\n(?:\w{1,63}[-'"(][#>]| {0,8}(?:[-'"]|\.\.\.|\d{1,3})>) /g;
    return rewrite(passage, pattern, () => '\n');
  },
};

/** Terminals and mail programs break lines at a fixed width, even inside a number. */
const fixedWidth: Wrapping = {
  note: 'Lines that were broken at a fixed width have been joined.',
  undo(passage, text, start) {
    const [first, second = ''] = passage.text.split(/\r?\n/, 2);
    const width = lineBefore(text, start, 400).length + first.length;
    if (width < 40 || width > 400 || (second.length !== width && !TERMINAL_WIDTHS.includes(width))) return passage;
    return rewrite(passage, new RegExp(`\\r?\\n(?<=(?:^.{${first.length}}|\\n.{${width}})\\r?\\n)`, 'g'), () => '');
  },
};

export const WRAPPINGS: readonly Wrapping[] = [
  joinedLiterals,
  concatenatedArguments,
  backslashEscapes,
  doubledQuotes,
  htmlEntities,
  urlEncoding,
  gridCells,
  prompts,
  fixedWidth,
];

/** The pattern for the mark of a quotation or comment on further lines, if the line at `start` has one. */
export function marginAt(text: string, start: number): RegExp | undefined {
  const mark = /^\s*(>(?: ?>)*|#+'?|\/\/[/!]?|--|\*)\s/.exec(lineBefore(text, start, 200))?.[1];
  return mark === undefined ? undefined : new RegExp(`\\n[ \\t]{0,200}${mark.replace('*', '\\*')}`, 'g');
}
