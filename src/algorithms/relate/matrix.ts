import { TopobenchError } from '../../geometry/errors.ts';

// A DE-9IM matrix is a number with three bits for each cell, row by row: 1 for dimension 0, 3 for 1 and 7 for 2. What
// is learned about a cell can then only set bits.

/** The bits which say that a cell has at least this dimension. */
export function cellBits(row: number, column: number, dimension: number): number {
  return ((2 << dimension) - 1) << (9 * row + 3 * column);
}

/** For a line and an area, the dimension of the interior, boundary and exterior, leaving out the ends of lines. */
const SPANS = [undefined, [1, -1, 2], [2, 1, 2]];

/**
 * The bits round a plain crossing of two lines or areas. Nothing but ends of lines, and stretches that the two share,
 * can add to them.
 */
export function crossedBits(first: number, second: number): number {
  let bits = 0;
  SPANS[first]?.forEach((own, row) => {
    SPANS[second]?.forEach((other, column) => {
      if (own >= 0 && other >= 0) bits |= cellBits(row, column, own + other - 2);
    });
  });
  return bits;
}

/** The bit that is set if a cell is not empty. The letters are Interior, Boundary and Exterior, of A and then B. */
export const II = 1;
export const IB = 1 << 3;
export const IE = 1 << 6;
export const BI = 1 << 9;
export const BB = 1 << 12;
export const BE = 1 << 15;
export const EI = 1 << 18;
export const EB = 1 << 21;

export function matrixText(matrix: number): string {
  let text = '';
  for (let shift = 0; shift < 27; shift += 3) text += 'F0?1???2'[(matrix >> shift) & 7];
  return text;
}

/** What a DE-9IM pattern asks: bits that must be set, and bits that must not. */
export function parsePattern(pattern: string): { required: number; forbidden: number } {
  if (typeof pattern !== 'string' || !/^[TF012*]{9}$/i.test(pattern)) {
    throw new TopobenchError(
      `A DE-9IM pattern is nine of the characters T, F, 0, 1, 2 and *, but this is "${pattern}".`,
    );
  }
  let required = 0;
  let forbidden = 0;
  [...pattern.toUpperCase()].forEach((symbol, cell) => {
    if (symbol === '*') return;
    const bits = symbol === 'F' ? 0 : symbol === 'T' ? 1 : (2 << Number(symbol)) - 1;
    required |= bits << (3 * cell);
    if (symbol !== 'T') forbidden |= (7 & ~bits) << (3 * cell);
  });
  return { required, forbidden };
}
