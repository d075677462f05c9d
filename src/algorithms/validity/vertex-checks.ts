import { isClosed, sequenceLength } from '../../geometry/sequence.ts';
import type { PartPath, Position, Sequence } from '../../geometry/types.ts';
import { ofPart, positionText, type Report, sentence } from './report.ts';

/** A sequence and its place in the geometry. */
export interface Source {
  readonly coordinates: Sequence;
  readonly role: 'point' | 'line' | 'ring' | 'shell' | 'hole';
  readonly part: PartPath;
  readonly ring: number;
}

/** "the shell", "hole 2 of part 0". */
export function nameOf(source: Source): string {
  return `${source.role === 'hole' ? `hole ${source.ring}` : `the ${source.role}`}${ofPart(source)}`;
}

/** The distinct points that each kind of sequence needs. */
const NEEDED = { point: 1, line: 2, ring: 3, shell: 3, hole: 3 } as const;

/**
 * Checks what one sequence can get wrong on its own, and says whether it is fit for the later checks. An open ring is;
 * an empty sequence is not, but is no problem.
 */
export function checkVertices(source: Source, report: Report): boolean {
  const { coordinates, role, part, ring } = source;
  const count = sequenceLength(coordinates);
  if (count === 0 || !checkFinite(source, report)) return false;
  const needed = NEEDED[role];
  const distinct = countDistinct(coordinates, needed);
  if (distinct < needed) {
    report.add(() => ({
      kind: 'too-few-points',
      at: positionAt(coordinates, 0),
      message: sentence(
        `${nameOf(source)} has only ${distinct === 1 ? 'one distinct point' : 'two distinct points'}, ` +
          `but a ${role === 'line' ? 'line needs at least two' : 'ring needs at least three'}`,
      ),
      sites: [{ part, ring, vertices: Array.from({ length: count }, (_, i) => i) }],
    }));
    return false;
  }
  if (needed === 3 && !isClosed(coordinates)) {
    report.add(() => ({
      kind: 'ring-not-closed',
      at: positionAt(coordinates, 0),
      message: sentence(
        `${nameOf(source)} is not closed: it starts at ${positionText(positionAt(coordinates, 0))} ` +
          `but ends at ${positionText(positionAt(coordinates, count - 1))}`,
      ),
      sites: [{ part, ring, vertices: [0, count - 1] }],
    }));
  }
  return true;
}

function positionAt({ values, dimension }: Sequence, index: number): Position {
  return [values[index * dimension], values[index * dimension + 1]];
}

function checkFinite(source: Source, report: Report): boolean {
  const { values, dimension } = source.coordinates;
  let zero = 0;
  for (let i = 0; i < values.length; i += dimension) zero += values[i] * 0 + values[i + 1] * 0;
  if (zero !== 0) reportNonFinite(source, report);
  return zero === 0;
}

function reportNonFinite(source: Source, report: Report): void {
  const { coordinates, part, ring } = source;
  const positions = (index: number): Position => positionAt(coordinates, index);
  const isFiniteAt = (index: number): boolean => positions(index).every(Number.isFinite);
  const last = sequenceLength(coordinates) - 1;
  // A ring's closing vertex is its first one again, not a second fault.
  const closes = NEEDED[source.role] === 3 && last > 0 && String(positions(0)) === String(positions(last));
  let neighbour = 0;
  while (neighbour <= last && !isFiniteAt(neighbour)) neighbour++;
  for (let vertex = 0; vertex <= (closes ? last - 1 : last) && !report.full; vertex++) {
    if (isFiniteAt(vertex)) {
      neighbour = vertex;
      continue;
    }
    report.add(() => ({
      kind: 'invalid-coordinate',
      at: positions(neighbour <= last ? neighbour : vertex),
      message: sentence(
        `${source.role === 'point' ? '' : `vertex ${vertex} of `}${nameOf(source)} is ` +
          `${positionText(positions(vertex))}, but X and Y must be finite numbers`,
      ),
      sites: [{ part, ring, vertices: closes && vertex === 0 ? [0, last] : [vertex] }],
    }));
  }
}

/** The number of distinct points, counting no further than `enough`, which is at most 3. */
function countDistinct({ values, dimension }: Sequence, enough: number): number {
  let second = 0;
  for (let i: number = dimension; i < values.length; i += dimension) {
    if (values[i] === values[0] && values[i + 1] === values[1]) continue;
    if (second === 0) second = i;
    if (enough < 3 || values[i] !== values[second] || values[i + 1] !== values[second + 1]) return enough;
  }
  return second === 0 ? 1 : 2;
}
