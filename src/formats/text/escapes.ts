const NAMED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', a: '\x07' };
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|([0-3][0-7]{2}|0)|(\r\n?|\n)|([\s\S]))/iy;

/** What the backslash escape at `at` stands for in the C family of languages, and how long it is. */
export function escapeAt(text: string, at: number): { value: string; length: number } {
  ESCAPE.lastIndex = at;
  const found = ESCAPE.exec(text);
  if (!found) return { value: '', length: 1 };
  const [{ length }, byte, unit, octal, lineEnd, other] = found;
  if (lineEnd) return { value: '', length };
  if (other) return { value: NAMED[other] ?? other, length };
  return { value: String.fromCharCode(octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? unit, 16)), length };
}
