// The shapes that the samples of pasted text hold, and ways to write them.
import { writeWkb } from '../../src/formats/wkb/write.ts';
import { readWkt } from '../../src/formats/wkt/read.ts';

export const POINT = 'POINT (11.25 47.5)';
export const LINE = 'LINESTRING (1.5 2, 4 6.25, 9 3)';
export const TRIANGLE = 'POLYGON ((2 1, 9 1, 5 7, 2 1))';
export const HOLED = 'POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0), (5 5, 5 9, 9 9, 9 5, 5 5))';
export const BOX = 'POLYGON ((-3.5 40, -3.5 43.25, 2 43.25, 2 40, -3.5 40))';
export const TRIANGLE_JSON = '{"type":"Polygon","coordinates":[[[2,1],[9,1],[5,7],[2,1]]]}';
export const POINT_JSON = '{"type":"Point","coordinates":[11.25,47.5]}';

/** A name, the text, and the EWKT of each geometry in it. */
export type Sample = readonly [name: string, text: string, ...found: string[]];

export function at(srid: number, wkt: string): string {
  return `SRID=${srid};${wkt}`;
}

export function wkb(wkt: string, byteOrder: 'little' | 'big' = 'little'): Buffer {
  return Buffer.from(writeWkb(readWkt(wkt), { byteOrder }));
}

export function hex(wkt: string, byteOrder?: 'little' | 'big'): string {
  return wkb(wkt, byteOrder).toString('hex').toUpperCase();
}

/** The text in pieces of a fixed width. */
export function pieces(text: string, width: number): string[] {
  return Array.from({ length: Math.ceil(text.length / width) }, (_, i) => text.slice(i * width, (i + 1) * width));
}
