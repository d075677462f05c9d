// What `validate` prints. Findings come in batches, and each is printed as it comes.
import type { Advice } from '../algorithms/advice/advice.ts';
import type { Problem } from '../algorithms/validity/problem.ts';
import { counted } from '../formats/text/wording.ts';
import { printable } from './output.ts';

export interface Counts {
  features: number;
  invalid: number;
  problems: number;
  /** Undefined unless advice was asked for. */
  advice?: number;
}

/** `layer` is there when the input has several. */
export type Located = { readonly layer?: string; readonly feature: number; readonly id?: string | number } & (
  | (Problem & { readonly isAdvice?: false })
  | (Advice & { readonly isAdvice: true })
);

function lineOf({ layer, feature, id, kind, message, isAdvice }: Located): string {
  const place = `${layer === undefined ? '' : `${layer}, `}feature ${feature}${id === undefined ? '' : ` (id ${id})`}`;
  return `${printable(place)}: ${isAdvice ? 'advice: ' : ''}${kind}: ${message}\n`;
}

export async function* asLines(batches: AsyncIterable<Located[]>, counts: Counts): AsyncGenerator<string> {
  for await (const findings of batches) yield findings.map(lineOf).join('');
  const { features, invalid, advice } = counts;
  const verdict =
    invalid > 0 ? `${invalid.toLocaleString('en-US')} invalid, ${counted(counts.problems, 'problem')}` : 'no problems';
  const advised = advice === undefined ? '' : advice === 0 ? ', no advice' : `, ${counted(advice, 'item')} of advice`;
  yield `${counted(features, 'feature')}, ${verdict}${advised}\n`;
}

/** Problems are printed as they are found, so the advice and the counts come after them. */
export async function* asJson(batches: AsyncIterable<Located[]>, counts: Counts): AsyncGenerator<string> {
  const advice: string[] = [];
  // Nothing is printed before the first batch, so that an error at the start leaves no half of a document.
  let text = '{"problems":[';
  let separator = '\n';
  for await (const findings of batches) {
    for (const { layer, feature, id, kind, at, message, sites, isAdvice } of findings) {
      const json = JSON.stringify({ layer, feature, id, kind, at, message, sites });
      if (isAdvice) advice.push(json);
      else [text, separator] = [text + separator + json, ',\n'];
    }
    if (counts.problems === 0) continue;
    yield text;
    text = '';
  }
  yield `${text}${counts.problems > 0 ? '\n' : ''}],`;
  if (counts.advice !== undefined) {
    yield '"advice":[';
    for (const [i, json] of advice.entries()) yield `\n${json}${i + 1 < advice.length ? ',' : '\n'}`;
    yield '],';
  }
  yield `"features":${counts.features},"invalid":${counts.invalid}}\n`;
}
