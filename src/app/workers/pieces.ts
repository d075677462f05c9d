import { transfer } from 'comlink';
import { vertexCount } from '../../geometry/traversal.ts';
import { isGeometry, isRecord, type Packed, pack, substitute, unpack } from './wire.ts';

/** A piece holds about this many vertices, a row counting as `ROW_WEIGHT` of them: a few milliseconds of copying. */
const PIECE_WEIGHT = 100_000;
const ROW_WEIGHT = 100;
const LONG_LIST = 64;
const PLACEHOLDER = '\0list';

/** Rows of the list with that number, or else the value itself, which comes last. */
export interface Piece {
  readonly list: number | undefined;
  readonly packed: Packed;
}

function piece(list: number | undefined, value: unknown): Piece {
  const packed = pack(value);
  return transfer({ list, packed }, [packed.shapes.buffer, packed.ordinates.buffer]);
}

/** About how many vertices' worth of work a feature, a geometry or another row is. */
export function weightOf(row: unknown): number {
  const geometry = isRecord(row) && 'geometry' in row ? row.geometry : row;
  return ROW_WEIGHT + (isGeometry(geometry) ? vertexCount(geometry) : 0);
}

/** Cuts a message at its long lists, such as a layer's features, so that no single step holds up the page. */
export function* cut(value: unknown): Generator<Piece> {
  const lists: unknown[][] = [];
  const rest = substitute(value, (item) => {
    if (isGeometry(item)) return item;
    return Array.isArray(item) && item.length > LONG_LIST ? { [PLACEHOLDER]: lists.push(item) - 1 } : undefined;
  });
  for (const [list, rows] of lists.entries()) {
    for (let start = 0, end = 0; start < rows.length; start = end) {
      for (let weight = 0; end < rows.length && weight < PIECE_WEIGHT; end++) weight += weightOf(rows[end]);
      yield piece(list, rows.slice(start, end));
    }
  }
  yield piece(undefined, rest);
}

/** Puts together what `cut` made. `add` answers with the whole value once it has the last piece. */
export function assembler(): (piece: Piece) => { value: unknown } | undefined {
  const lists: unknown[][] = [];
  return ({ list, packed }) => {
    const value = unpack(packed);
    if (list !== undefined && Array.isArray(value)) {
      lists[list] ??= [];
      for (const row of value) lists[list].push(row);
      return undefined;
    }
    return {
      value: substitute(value, (item) => {
        if (isGeometry(item)) return item;
        return PLACEHOLDER in item ? lists[Number(item[PLACEHOLDER])] : undefined;
      }),
    };
  };
}
