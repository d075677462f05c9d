import { ChevronRight, RotateCcw, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { isClosed, vertexAt } from '../../../geometry/sequence.ts';
import { isEmpty } from '../../../geometry/traversal.ts';
import { SubjectMark } from '../../ui/notice.tsx';
import { rounded } from '../../ui/wording.ts';
import { type Measure, measure, memberAt, type Piece } from './pieces.ts';
import { hasChildren, type Row } from './rows.ts';

export const COLUMNS: readonly (readonly [Measure, string])[] = [
  ['vertices', 'Vertices'],
  ['area', 'Area'],
  ['length', 'Length'],
  ['direction', 'Direction'],
];

const PLURALS: Record<Piece['kind'], string> = { part: 'Parts', ring: 'Rings', vertex: 'Vertices' };
const measured = new WeakMap<object, (number | undefined)[]>();

/** Measuring takes a pass over a piece's vertices, and a row is drawn again at every step of a scroll. */
function measuresOf(piece: Piece): (number | undefined)[] {
  const owner = piece.kind === 'part' ? piece.part : piece.kind === 'ring' ? piece.coordinates : piece;
  const values = measured.get(owner) ?? COLUMNS.map(([name]) => measure(piece, name));
  measured.set(owner, values);
  return values;
}

function nameOf({ piece, range, ranked, depth }: Row): [name: string, detail?: string] {
  if (range) {
    const plural = PLURALS[memberAt(piece, 0).kind];
    return ranked ? [plural, `ranked ${range[0] + 1}–${range[1]}`] : [`${plural} ${range[0]}–${range[1] - 1}`];
  }
  if (piece.kind === 'vertex') return [`${piece.vertex}`, vertexAt(piece.coordinates, piece.vertex).join(' ')];
  if (piece.kind === 'ring') {
    return [piece.ring === 0 ? 'Shell' : `Hole ${piece.ring}`, isClosed(piece.coordinates) ? undefined : 'not closed'];
  }
  const { part, path } = piece;
  const content = isEmpty(part) ? 'EMPTY' : part.type === 'Point' ? part.coordinates.values.join(' ') : undefined;
  return depth === 0 ? [part.type, content] : [`Part ${path.at(-1)}`, [part.type, content].join(' ')];
}

function show(name: Measure, value: number | undefined): ReactNode {
  if (value === undefined) return null;
  if (name !== 'direction') return <span title={`${value}`}>{rounded(value, name === 'vertices' ? 17 : 7)}</span>;
  if (value === 0) return 'Neither';
  return (
    <>
      {value > 0 ? <RotateCcw aria-hidden /> : <RotateCw aria-hidden />}
      <span>{value > 0 ? 'Anticlockwise' : 'Clockwise'}</span>
    </>
  );
}

export function Cells({ row }: { row: Row }): ReactNode {
  const [name, detail] = nameOf(row);
  const values = row.range ? [] : measuresOf(row.piece);
  const isVertex = row.piece.kind === 'vertex';
  return (
    <>
      <td className="row structure-name" style={{ paddingLeft: 2 + 16 * Math.min(row.depth, 12) }}>
        <span className="structure-toggle" data-toggle={hasChildren(row)}>
          {hasChildren(row) && <ChevronRight aria-hidden />}
        </span>
        {row.depth === 0 && <SubjectMark subject={row.subject} />}
        <span className={isVertex ? 'faint structure-index' : 'structure-label'}>{name} </span>
        <span className={`truncate ${isVertex ? 'mono' : 'faint'}`} title={detail}>
          {detail}
        </span>
      </td>
      {COLUMNS.map(([column], i) => (
        <td key={column} className={`structure-${column}`}>
          {show(column, values[i])}
        </td>
      ))}
    </>
  );
}
