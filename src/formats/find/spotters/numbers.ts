import { BOX, boxGeometry, isOrdered, type Sides } from '../box.ts';
import { readCoordinates } from '../coordinates.ts';
import { numbersIn, WAS_FIRST } from '../patterns.ts';
import { Fault, finding, type Spotter } from '../search.ts';

const WHOLE_NUMBER = /^[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const NESTED_OR_UNPAIRED = /[[(][^()[\]]*(?:[[(]|$)|(?:^|[\])])[^()[\]]*[\])]/;
const DECIMAL_COMMAS = /^\s*[-+]?\d+,\d+[ \t;]+[-+]?\d+,\d+\s*(?:[\r\n;,]|$)/;

/** The ways to part vertices from each other, and the ordinates of one. */
const LAYOUTS: readonly (readonly [vertices: RegExp, ordinates: RegExp])[] = [
  [/[\r\n]+/, /[\s,;()[\]]+/],
  [/[,;]/, /\s+/],
  [/(?<=[\])]),/, /[\s,()[\]]+/],
  [/[\s;]+/, /,/],
];

function verticesOf(
  text: string,
  [betweenVertices, betweenOrdinates]: readonly [RegExp, RegExp],
): number[][] | undefined {
  const vertices = text
    .split(betweenVertices)
    .map((vertex) => vertex.split(betweenOrdinates).filter((word) => word !== ''))
    .filter((words) => words.length > 0);
  const size = vertices[0]?.length;
  const fits =
    (size === 2 || size === 3) &&
    vertices.every((words) => words.length === size && words.every((word) => WHOLE_NUMBER.test(word)));
  return fits ? vertices.map((words) => words.map(Number)) : undefined;
}

/** A text of nothing but numbers: a point, a box, or a list of vertices. */
export const bareNumbersSpotter: Spotter = {
  start: String.raw`[-+.\d[(]${WAS_FIRST}`,
  read({ text, findings }) {
    if (/[^-+.\de\s,;()[\]]/i.test(text) || NESTED_OR_UNPAIRED.test(text)) return undefined;
    if (DECIMAL_COMMAS.test(text) && text.trim().split(/\n/, 1)[0].split(',').length <= 3) {
      const reason = 'these numbers seem to have decimal commas. Write 1.5, not 1,5.';
      throw new Fault({ reason, index: text.search(/\S/) });
    }
    for (const layout of LAYOUTS) {
      const vertices = verticesOf(text, layout);
      if (!vertices) continue;
      findings.push(readCoordinates(vertices.length === 1 ? vertices[0] : vertices, true));
      return text.length;
    }
    const [minX, minY, maxX, maxY, ...more] = text.length < 400 ? numbersIn(text) : [];
    const sides: Sides = [minX, minY, maxX, maxY];
    if (more.length > 0 || !isOrdered(sides) || /\d[-+]|\.\d*\.|(?<![\d.e])0\d/.test(text)) return undefined;
    findings.push(finding(boxGeometry(sides), BOX, { guess: true }));
    return text.length;
  },
};
