import type { XmlElement } from '@rgrove/parse-xml';
import { sequence } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { NUMERIC } from '../json/positions.ts';
import { XmlShapeError } from './document.ts';
import { plainNumbers } from './plain-numbers.ts';

/** A number as XML Schema writes it. `element` is blamed if it is none. */
export function xmlNumber(word: string | undefined, element: XmlElement): number {
  if (word !== undefined && NUMERIC.test(word)) return Number(word);
  const named = /^\s*([-+]?)(?:inf(?:inity)?|(nan))\s*$/i.exec(word ?? '');
  if (named) return named[2] ? Number.NaN : named[1] === '-' ? -Infinity : Infinity;
  const hint = /^[-+]?\d+,\d+$/.test(word ?? '') ? ' Numbers need decimal points here, not decimal commas.' : '';
  throw new XmlShapeError(
    `expected a number but found ${word ? `"${word.slice(0, 40)}"` : 'nothing'}.${hint}`,
    element,
  );
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** Packs vertices of two or three numbers each. Those that lack the Z which others have get NaN. */
export function packVertices(vertices: readonly (readonly (string | undefined)[])[], element: XmlElement): Sequence {
  const odd = vertices.find(({ length }) => length < 2 || length > 3);
  if (odd) {
    const hint = odd.length > 3 ? ' Are there decimal commas, or is a space missing?' : '';
    throw new XmlShapeError(
      `a vertex has 2 or 3 numbers, but "${odd.slice(0, 8).join(',').slice(0, 60)}" has ${odd.length}.${hint}`,
      element,
    );
  }
  const stride = vertices.some(({ length }) => length === 3) ? 3 : 2;
  const values = new Float64Array(vertices.length * stride).fill(Number.NaN);
  vertices.forEach((vertex, i) => {
    for (let k = 0; k < vertex.length; k++) values[i * stride + k] = xmlNumber(vertex[k], element);
  });
  return sequence(values, stride === 3 ? 'XYZ' : 'XY');
}

/** Reads `x,y x,y`, as KML and GML 2 write it. GML can name other separators. */
export function readTuples(element: XmlElement): Sequence {
  const { cs = ',', ts = ' ', decimal = '.' } = element.attributes;
  const plain = cs === ',' && ts === ' ' && decimal === '.' ? plainNumbers(element.text, true) : undefined;
  if (plain?.stride === 2 || plain?.stride === 3) return sequence(plain.values, plain.stride === 3 ? 'XYZ' : 'XY');
  const isSpace = (separator: string): boolean => separator.trim() === '';
  const text = element.text.trim();
  const tuples = isSpace(ts)
    ? wordsOf(
        text
          .split(cs)
          .map((piece) => piece.trim())
          .join(cs),
      )
    : text.split(ts).filter((tuple) => tuple.trim());
  const numbersOf = (tuple: string): string[] => (isSpace(cs) ? wordsOf(tuple) : tuple.split(cs));
  const vertices = tuples.map((tuple) =>
    decimal === '.' ? numbersOf(tuple) : numbersOf(tuple).map((word) => word.replace(decimal, '.')),
  );
  return packVertices(vertices, element);
}
