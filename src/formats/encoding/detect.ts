import { analyse } from 'chardet';
import { viewOf } from '../bytes/reader.ts';
import { decoderFor } from './decoder.ts';
import { encodingNamed } from './labels.ts';
import { CANDIDATES, plausibility } from './plausibility.ts';

const SAMPLE_BYTES = 16_384;
/** The ASCII letters before the first other byte of a word that are kept with it. */
const LONGEST_LEAD = 16;
/** Scoring is slow, and needs no more than this. */
const SCORED_BYTES = 1024;

/** Up to 16 KB of the words that have bytes beyond ASCII, parted by spaces. Empty if the text is all ASCII. */
export function sampleWords(pieces: Iterable<Uint8Array>): Uint8Array {
  const sample = new Uint8Array(SAMPLE_BYTES);
  let size = 0;
  for (const bytes of pieces) {
    const view = viewOf(bytes);
    for (let i = 0; i < bytes.length; i++) {
      while (i + 4 < bytes.length && (view.getInt32(i, true) & 0x80808080) === 0) i += 4;
      if (bytes[i] < 128) continue;
      // No encoding that we detect has a byte below 0x30 inside a character.
      let start = i;
      while (start > Math.max(0, i - LONGEST_LEAD) && bytes[start - 1] >= 0x30) start--;
      while (i < bytes.length && bytes[i] >= 0x30) i++;
      const word = bytes.subarray(start, Math.min(i, start + SAMPLE_BYTES / 2));
      if (size + word.length >= SAMPLE_BYTES) return sample.subarray(0, size);
      sample.set(word, size);
      size += word.length;
      sample[size++] = 32;
    }
  }
  return sample.subarray(0, size);
}

/** Whether sampled words are UTF-8. Some may end in half a character, where a field's width has cut them. */
export function isUtf8(sample: Uint8Array): boolean {
  const text = decoderFor('utf-8').decode(sample);
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  const whole = (text.match(/[^\0-\x7f]/g)?.length ?? 0) - broken;
  return broken === 0 || whole >= (/\ufffd[^ ]/.test(text) ? 20 : 3) * broken;
}

/**
 * The likeliest encoding of sampled words. chardet knows the letter sequences of many languages, but needs more text
 * than a column of place names gives, so it only decides among the readings that look like words.
 */
export function detectEncoding(sample: Uint8Array): string {
  if (isUtf8(sample)) return 'utf-8';
  const confidences = new Map(
    analyse(sample)
      .reverse()
      .map(({ name, confidence }) => [encodingNamed(name === 'GB18030' ? 'gbk' : name), confidence]),
  );
  const trust = Math.min(1, sample.length / 400) / 1000;
  const scored = distinctWords(sample);
  const scores = CANDIDATES.map(
    ({ encoding, alphabets, handicap = 0 }, rank) =>
      plausibility(decoderFor(encoding).decode(scored), alphabets) +
      trust * (confidences.get(encoding) ?? 0) -
      rank / 500 -
      handicap,
  );
  return CANDIDATES[scores.indexOf(Math.max(...scores))].encoding;
}

/** The first words, each once, so that a value which fills a column does not outweigh the others. */
function distinctWords(sample: Uint8Array): Uint8Array {
  let kept = '';
  for (const word of new Set(String.fromCharCode(...sample).split(' '))) {
    if (kept.length < SCORED_BYTES) kept += `${word.slice(0, SCORED_BYTES)} `;
  }
  return Uint8Array.from(kept, (letter) => letter.charCodeAt(0));
}
