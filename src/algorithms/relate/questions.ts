import { envelopesIntersect } from '../../geometry/envelope.ts';
import { BB, BE, BI, EB, EI, IB, IE, II, matrixText, parsePattern } from './matrix.ts';
import type { Operand } from './operand.ts';
import { searchMatrix, WHOLE_MATRIX } from './search.ts';

// The named predicates of the OGC's Simple Features, on operands. Each stops the search once its answer is known.

const MEET = II | IB | BI | BB;

/** Whether none of the forbidden bits is set, and some of the wanted ones. */
function holds(a: Operand, b: Operand, wanted: number, forbidden: number): boolean {
  if (!envelopesIntersect(a.box, b.box)) return false;
  const bits = searchMatrix(a, b, { any: forbidden || wanted, all: -1 });
  return (bits & forbidden) === 0 && (bits & wanted) !== 0;
}

/** Whether none of the forbidden bits is set, and all of the required ones. */
function matches(a: Operand, b: Operand, required: number, forbidden: number): boolean {
  const bits = searchMatrix(a, b, { any: forbidden, all: forbidden === 0 ? required : -1 });
  return (bits & forbidden) === 0 && (bits & required) === required;
}

export function matrixOf(a: Operand, b: Operand): string {
  return matrixText(searchMatrix(a, b, WHOLE_MATRIX));
}

export function matchesPattern(a: Operand, b: Operand, pattern: string): boolean {
  const { required, forbidden } = parsePattern(pattern);
  return matches(a, b, required, forbidden);
}

export function doIntersect(a: Operand, b: Operand): boolean {
  return holds(a, b, MEET, 0);
}

export function doTouch(a: Operand, b: Operand): boolean {
  return holds(a, b, MEET, II);
}

export function doesCross(a: Operand, b: Operand): boolean {
  if (a.dimension === b.dimension) return a.dimension === 1 && holds(a, b, II, II << 1);
  return matches(a, b, II | (a.dimension < b.dimension ? IE : EI), 0);
}

export function doOverlap(a: Operand, b: Operand): boolean {
  return a.dimension === b.dimension && matches(a, b, (a.dimension === 1 ? II << 1 : II) | IE | EI, 0);
}

export function doesContain(a: Operand, b: Operand): boolean {
  return holds(a, b, II, EI | EB);
}

export function doesContainProperly(a: Operand, b: Operand): boolean {
  return holds(a, b, II, BI | BB | EI | EB);
}

export function doesCover(a: Operand, b: Operand): boolean {
  return holds(a, b, MEET, EI | EB);
}

export function areEqual(a: Operand, b: Operand): boolean {
  return matches(a, b, 0, IE | BE | EI | EB);
}
