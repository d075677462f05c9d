// Seeded damage to bytes, for fuzzing readers.
import { TopobenchError } from '../src/geometry/errors.ts';

/** These variables of the environment make a run longer, or another. */
export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 60);
export const FUZZ_SEED = Number(process.env.FUZZ_SEED ?? 1);

const WORDS = [
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
  '<',
  '>',
  '"',
  ',',
  ';',
  '\n',
  '\\',
  '&',
  '-',
  '.',
  'e999',
  'null',
  'NaN',
  '[]',
  '{}',
  '"__proto__"',
  '99999999999',
  'EMPTY',
  '\0',
  'é',
];
const NUMBERS = [0, 1, -1, 2, 255, 0x7fffffff, -0x80000000, 0x10000000, 65535];

/** A function that gives whole numbers below its argument: the same ones for the same seed. */
export function randomNumbers(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % Math.max(1, below);
  };
}

/** A copy with one to three changes: a byte, a count, a cut, a gap, a repeat, or a piece of syntax. */
export function mutated(sample, random) {
  let bytes = Buffer.from(sample);
  for (let changes = 1 + random(3); changes > 0; changes--) {
    const at = random(bytes.length);
    const end = at + 1 + random(24);
    const splice = (to, ...middle) => Buffer.concat([bytes.subarray(0, at), ...middle, bytes.subarray(to)]);
    const kind = random(8);
    if (kind === 0) bytes[at] = random(256);
    else if (kind === 1) bytes[at] ^= 1 << random(8);
    else if (kind === 2 && at + 4 <= bytes.length)
      bytes[random(2) ? 'writeInt32LE' : 'writeInt32BE'](NUMBERS[random(NUMBERS.length)], at & ~3);
    else if (kind === 3) bytes = bytes.subarray(0, at);
    else if (kind === 4) bytes = splice(end);
    else if (kind === 5) bytes = splice(at, ...Array(1 + random(2) * 300).fill(bytes.subarray(at, end)));
    else bytes = splice(at + random(3), Buffer.from(WORDS[random(WORDS.length)]));
  }
  return new Uint8Array(bytes);
}

/** Reads the sample, which must succeed, and then its mutations. Gives the first few errors that are not ours. */
export async function foreignErrors(sample, read) {
  await read(sample);
  const random = randomNumbers(FUZZ_SEED);
  const foreign = [];
  for (let run = 0; run < FUZZ_RUNS; run++) {
    try {
      await read(mutated(sample, random));
    } catch (error) {
      if (!(error instanceof TopobenchError)) foreign.push({ run, error: error?.stack?.slice(0, 400) ?? error });
    }
  }
  return foreign.slice(0, 3);
}
