import { describe, expect, test } from 'vitest';
import { TextError } from '../src/formats/errors.ts';
import { findGeometries } from '../src/formats/find/read-text.ts';
import { writeWkt } from '../src/formats/wkt/write.ts';
import { dataJson } from './data.ts';

function errorOf(text) {
  try {
    return findGeometries(text);
  } catch (error) {
    return error;
  }
}

describe('pasted text', () => {
  const entries = dataJson('inputs', 'paste.json');

  test.each(entries.filter((entry) => !entry.error))('$id', ({ text, wkt, srid }) => {
    const found = findGeometries(text);
    expect(found.map((g) => writeWkt(g))).toEqual(wkt);
    expect(found.map((g) => g.srid)).toEqual(wkt.map(() => srid));
  });

  test.each(entries.filter((entry) => entry.error))('$id is refused', ({ text, error: words, line, column }) => {
    const error = errorOf(text);
    expect(error).toBeInstanceOf(TextError);
    expect(words.filter((word) => error.message.toLowerCase().includes(word))).not.toEqual([]);
    if (line) expect([error.line, error.column]).toEqual([line, column]);
  });
});
