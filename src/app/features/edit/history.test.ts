import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeWkbHex } from '../../../formats/wkb/write.ts';
import { readWkt } from '../../../formats/wkt/read.ts';
import { polygon } from '../../../geometry/constructors.ts';
import { sequenceLength } from '../../../geometry/sequence.ts';
import { forEachSequence } from '../../../geometry/traversal.ts';
import { editOperand, setFormat, setGeometry, swapOperands, withEdit, withText } from '../../state/actions.ts';
import { beginGesture, change, getWork, redo, undo } from '../../state/store.ts';
import { EMPTY_WORK } from '../../state/work.ts';
import { rotation, scaling, translation } from './edits/motions.ts';
import { addHole, addPart, extractSites } from './edits/parts.ts';
import { deleteVertices, insertVertex, moveVertices, setOrdinate } from './edits/vertices.ts';

const INPUTS = [
  'SRID=4326;POLYGON ZM ((0.1 0.30000000000000004 1 2, 10 -0 3 NaN, 10 10 5 6, 0 10 7 8, 0.1 0.30000000000000004 1 9))',
  'MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 2, 2 1, 1 1)), ((20 0, 29 0, 29 9.000000000000002, 20 1)))',
  'GEOMETRYCOLLECTION (POINT Z (1e-300 2 3), LINESTRING (0 0, 1 1, NaN 2, 3 3), POLYGON EMPTY)',
];

/** Each edit takes a geometry, one of its vertices and two numbers. */
const EDITS = {
  move: (g, site, _, x, y) => moveVertices(g, [site], translation([0, 0], [x, y])),
  rotate: (g, site, _, x, y) => moveVertices(g, [{ ...site, vertices: [] }], rotation([x, y], x, 0.01)),
  scale: (g, site, _, x, y) => moveVertices(g, [{ ...site, vertices: [] }], scaling([0, 0], [x, y], 0.01)),
  type: (g, _, place, x) => setOrdinate(g, place, 0, x),
  insert: (g, _, place, x, y) => (place.last ? g : insertVertex(g, place, [x, y], 0.5)),
  delete: (g, site) => deleteVertices(g, [site]),
  deleteRing: (g, site) => deleteVertices(g, [{ ...site, vertices: [] }]),
  extract: (g, site) => extractSites(g, [{ ...site, vertices: [] }]),
  part: (g, _, __, x, y) => addPart(g, triangle(x, y)),
  hole: (g, site, _, x, y) => addHole(g, site.part, triangle(x, y).rings[0]),
};

function triangle(x, y) {
  return polygon([
    [
      [x, y],
      [x + 1, y],
      [x, y + 1],
      [x, y],
    ],
  ]);
}

function edited(g, { edit, pick, x, y }) {
  const places = [];
  forEachSequence(g, (coordinates, _, ring, path) => {
    const count = sequenceLength(coordinates);
    for (let vertex = 0; vertex < count; vertex++)
      places.push({ part: [...path], ring, vertex, last: vertex === count - 1 });
  });
  const place = places[pick % places.length];
  return place ? EDITS[edit](g, { ...place, vertices: [place.vertex] }, place, x, y) : g;
}

/** Takes a step, and answers how many entries it adds to the history. */
function take(step) {
  const { name, how, x, y } = step;
  const g = getWork()[name].geometry;
  if (how === 'swap') swapOperands();
  else if (how === 'format') setFormat(name, 'wkb');
  else if (how === 'text') change('Paste', (work) => withText(work, name, `POINT (${x} ${y})`));
  else if (how === 'draw') setGeometry('Draw', name, triangle(x, y));
  else if (how === 'edit') editOperand('Edit', name, edited(g, step));
  else {
    const gesture = beginGesture('Drag');
    for (const dx of [1, 2, 3]) gesture.change((work) => withEdit(work, name, edited(g, { ...step, x: x + dx })));
    if (how === 'cancelled drag') gesture.cancel();
  }
  return how === 'cancelled drag' ? 0 : 1;
}

/** Every bit of A and B. WKB is written anew each time, so a change made in place would show. */
function snapshot() {
  const { a, b } = getWork();
  return [a, b].map(({ geometry, typed, format }) => [writeWkbHex(geometry), typed?.text, format]);
}

test('any run of edits, undone, restores the input bit for bit, and redone, its outcome', () => {
  const number = fc.double({ min: -1e3, max: 1e3, noNaN: true });
  const step = fc.record({
    name: fc.constantFrom('a', 'b'),
    how: fc.constantFrom('edit', 'edit', 'edit', 'drag', 'drag', 'cancelled drag', 'swap', 'format', 'text', 'draw'),
    edit: fc.constantFrom(...Object.keys(EDITS)),
    pick: fc.nat(),
    x: number,
    y: number,
  });
  const input = fc.constantFrom(...INPUTS);
  const property = fc.property(input, input, fc.array(step, { maxLength: 30 }), (a, b, steps) => {
    const operand = (text) => ({ format: 'wkt', geometry: readWkt(text), typed: { text, status: 'read', count: 1 } });
    change('Load', () => ({ ...EMPTY_WORK, a: operand(a), b: operand(b) }));
    const states = [snapshot()];
    for (const next of steps) if (take(next) === 1) states.push(snapshot());
    expect(snapshot()).toEqual(states.at(-1));
    for (const state of states.toReversed().slice(1)) {
      undo();
      expect(snapshot()).toEqual(state);
    }
    for (const state of states.slice(1)) {
      redo();
      expect(snapshot()).toEqual(state);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
