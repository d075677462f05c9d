import initGeos from 'geos-wasm';
import { readWkb } from '../src/formats/wkb/read.ts';
import { writeWkb } from '../src/formats/wkb/write.ts';
import type { Geometry } from '../src/geometry/types.ts';

let lastError = '';
let listener: ((message: string) => void) | undefined;

/** The C interface of GEOS, as an oracle for tests and a peer for the benchmark. */
export const geos = await initGeos({
  errorHandler: (message: string) => {
    lastError = message;
    listener?.(message);
  },
  noticeHandler: () => {},
});

/** Stands in for the package's own start, which makes one GEOS in a process and keeps the first error handler. */
export const shareGeos: typeof initGeos = async (options) => {
  listener = options?.errorHandler;
  return geos;
};

const reader = geos.GEOSWKBReader_create();
const writer = geos.GEOSWKBWriter_create();
const cell = geos.Module._malloc(8);

/** The pointer, unless GEOS has failed. */
export function checked(pointer: number): number {
  if (pointer === 0) throw new Error(`GEOS: ${lastError}`);
  return pointer;
}

/** A GEOS geometry with the same bits. The caller destroys it. */
export function toGeos(g: Geometry): number {
  const bytes = writeWkb(g, { flavor: 'iso' });
  const pointer = geos.Module._malloc(bytes.length);
  geos.Module.HEAPU8.set(bytes, pointer);
  const result = geos.GEOSWKBReader_read(reader, pointer, bytes.length);
  geos.Module._free(pointer);
  return checked(result);
}

/** Our form of a geometry that GEOS returned, which is then destroyed. Throws GEOS's error for a null pointer. */
export function fromGeos(geometry: number): Geometry {
  const pointer = geos.GEOSWKBWriter_write(writer, checked(geometry), cell);
  const g = readWkb(geos.Module.HEAPU8.slice(pointer, pointer + geos.Module.getValue(cell, 'i32')));
  geos.GEOSFree(pointer);
  geos.GEOSGeom_destroy(geometry);
  return g;
}

/** The text that GEOS returned, which is then freed. */
export function geosText(pointer: number): string {
  const text = geos.Module.UTF8ToString(checked(pointer));
  geos.GEOSFree(pointer);
  return text;
}

/** The double that a GEOS function writes to the address it is given. */
export function geosNumber(measure: (address: number) => number): number {
  checked(measure(cell));
  return geos.Module.getValue(cell, 'double');
}

/** Calls `use` with GEOS copies of the geometries, and destroys them afterwards. */
export function withGeos<T>(geometries: readonly Geometry[], use: (...pointers: number[]) => T): T {
  const pointers = geometries.map(toGeos);
  try {
    return use(...pointers);
  } finally {
    for (const pointer of pointers) geos.GEOSGeom_destroy(pointer);
  }
}
