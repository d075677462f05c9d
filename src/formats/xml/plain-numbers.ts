// The quick way through lists of coordinates as nearly all are written. Anything else gives undefined, and is left to
// the readers that cut out each word and can say what is wrong with it.
import { scanNumber } from '../text/scan-number.ts';

const COMMA = 44;

/** Numbers between spaces, or with `inTuples` groups of `stride` numbers with commas in them and spaces between them. */
export function plainNumbers(text: string, inTuples: boolean): { values: Float64Array; stride: number } | undefined {
  const { length } = text;
  let values = new Float64Array(8 + (length >> 3));
  let [count, tupleStart, stride] = [0, 0, 0];
  for (let at = 0; at < length; at++) {
    if (count === tupleStart && text.charCodeAt(at) <= 32) continue;
    if (count === values.length) {
      const full = values;
      values = new Float64Array(2 * count);
      values.set(full);
    }
    const end = scanNumber(text, at, values, count++);
    if (end === at) return undefined;
    at = end;
    const next = at < length ? text.charCodeAt(at) : 32;
    if (next === COMMA && inTuples) continue;
    stride ||= count;
    if (next > 32 || count - tupleStart !== stride) return undefined;
    tupleStart = count;
  }
  return count === tupleStart ? { values: values.slice(0, count), stride } : undefined;
}
