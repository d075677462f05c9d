import { CUT_SHORT, TextError } from '../../errors.ts';
import { interpretJson, refuseDecimalCommas, strictJson } from '../../json/interpret.ts';
import { scanJson } from '../../json/parse.ts';
import type { Value } from '../../layer.ts';
import { findInValue } from '../json-values.ts';
import { lineBefore, matchAt, NUMBER, SPACE, standsAlone, startsText, sticky, textBefore } from '../patterns.ts';
import { Fault, type Search, type Spotter, type Trouble } from '../search.ts';
import { readUnwrapped, type Unwrapped } from '../unwrap/read.ts';

const QUOTING = String.raw`(?:[\s\\"'\x60“”‘’]|\\[nrt]|&quot;|&#\d{2};|%22|%20)`;
const OWN_MEMBER = new RegExp(
  String.raw`\b(?:coordinates|geometries|features|rings|paths)${QUOTING}{0,12}(?:[:=]|%3A)[^a-z]{0,40}(?:[[(]|%5B|$)|\btype${QUOTING}{0,12}[:=]${QUOTING}{0,12}(?:multi|point|linestring|polygon|feature|geometrycoll)`,
  'i',
);
const SPACED_NUMBERS = sticky(String.raw`[[\s]{1,400}${NUMBER}\s{1,200}[-+.\d]`);
const VALUE_ENDS = sticky(String.raw`["'|│<]\s{0,200}(?:$|[,;|)\r\n])`);

function readJson(search: Search, start: number): Unwrapped<Value> | Trouble {
  const { text } = search;
  const whole = startsText(text, start) ? strictJson(text.slice(start)) : undefined;
  const commasOptional = matchAt(SPACED_NUMBERS, text, start) !== null;
  return readUnwrapped(search, start, (passage) =>
    whole === undefined ? scanJson(passage, 0, { commasOptional }) : { value: whole, end: passage.length },
  );
}

function addFindings(search: Search, start: number, { value, passage, notes, end }: Unwrapped<Value>): number {
  const before = textBefore(search.text, start, 120);
  const place = {
    name: /(\w+)\W*$/.exec(before.slice(-40))?.[1] ?? '',
    type: /type\W{1,6}(\w+)\W{1,40}coordinates\W*$/i.exec(before)?.[1],
    alone: standsAlone(search.text, start, end),
    // Where a string of the value stands in the text, as far as that can be told.
    locate: (string: string, index: number): number => {
      const at = passage.text.indexOf(string);
      return at < 0 ? start : passage.origin(at + index);
    },
  };
  try {
    const found = interpretJson(passage.text, value, (parsed) => findInValue(parsed, search, place));
    if (found.some(({ feature }) => feature.geometry?.layout === 'XYZM')) refuseDecimalCommas(passage.text);
    for (const each of found)
      search.findings.push(notes.length > 0 ? { ...each, notes: [...notes, ...(each.notes ?? [])] } : each);
    return end;
  } catch (error) {
    throw error instanceof TextError ? new Fault({ reason: error.reason, index: passage.origin(error.index) }) : error;
  }
}

/** The text of an object without that of the objects inside it. It is read by braces alone, since it is broken. */
function outline(text: string, start: number): { own: string; closed: boolean } {
  let own = '';
  let from = start;
  for (let i = start, depth = 0; i < text.length; i++) {
    if (text[i] === '{' && ++depth === 2) own += text.slice(from, i);
    else if (text[i] === '}' && --depth === 1) from = i + 1;
    if (depth === 0 || (depth === 1 && i === text.length - 1))
      return { own: own + text.slice(from, i + 1), closed: depth === 0 };
    if (depth > 20) break;
  }
  return { own, closed: false };
}

function withEndHint({ reason, index }: Trouble, open: boolean): Trouble {
  const hinted = open && !reason.includes(CUT_SHORT);
  return {
    reason: hinted ? `${reason} The value ends too early. ${CUT_SHORT}` : reason,
    index,
  };
}

/** An object, or a list of objects, in JSON or in something like it. */
export const objectSpotter: Spotter = {
  start: String.raw`(?:\[${SPACE})?(?:\{|%7B)(?:${QUOTING}|[+:]|u(?=')|//[^\n]{0,200}\n){0,200}[\w$@][-\w$@. ]{0,80}${QUOTING}{0,12}(?:[:=]|%3A)`,
  read(search, start) {
    const { text } = search;
    const outcome = readJson(search, start);
    if ('value' in outcome) return addFindings(search, start, outcome);
    if (text[start] === '[') {
      if (outcome.reason.includes(CUT_SHORT)) search.doubt ??= outcome;
      return undefined;
    }
    // Braces in a log or in code need not be JSON. The search goes on inside them, unless they are the geometry's own.
    const { own, closed } =
      text[start] === '{' ? outline(text, start) : { own: text.slice(start, outcome.index), closed: true };
    if (OWN_MEMBER.test(own)) throw new Fault(withEndHint(outcome, !closed));
    if (outcome.reason.includes(CUT_SHORT)) search.doubt ??= outcome;
    else if (startsText(text, start)) search.hint ??= outcome;
    return undefined;
  },
};

/** Nested lists or tuples of numbers. The bracket of a call, or one that only groups, is not part of them. */
export const arraySpotter: Spotter = {
  start: String.raw`[[(](?<=coordinates\W{2,7})${SPACE}${NUMBER},|(?:\[|(?<!\w)\((?!${SPACE}\[${SPACE}[[(]))(?:(?:\s|\\n){0,200}[[(]){1,5}(?:\s|\\n){0,200}${NUMBER}(?:${SPACE},(?:\s|\\n){0,200}|\s{1,200})${NUMBER}`,
  read(search, start) {
    const outcome = readJson(search, start);
    if ('value' in outcome) return addFindings(search, start, outcome);
    const trouble = withEndHint(outcome, matchAt(VALUE_ENDS, search.text, outcome.index) !== null);
    if (lineBefore(search.text, start, 200).trim() === '') throw new Fault(trouble);
    search.doubt ??= trouble;
    return outcome.index;
  },
};
