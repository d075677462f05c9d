import type initGeos from 'geos-wasm';
import { readWkb } from '../../../formats/wkb/read.ts';
import { writeWkb } from '../../../formats/wkb/write.ts';
import type { Geometry } from '../../../geometry/types.ts';

export type Geos = Awaited<ReturnType<typeof initGeos>>;

/** An exception of GEOS, with its own words. */
export class GeosError extends Error {}

/** The C interface of GEOS, with the bookkeeping of its memory and its errors. */
export class GeosSession {
  readonly geos: Geos;
  private readonly lastError: () => string;
  private readonly reader: number;
  private readonly writer: number;
  private readonly cell: number;
  private cleanups: (() => unknown)[] = [];

  static async start(init: typeof initGeos): Promise<GeosSession> {
    let message = '';
    const errorHandler = (text: string): void => {
      message = text;
    };
    return new GeosSession(await init({ errorHandler, noticeHandler: () => {} }), () => message);
  }

  private constructor(geos: Geos, lastError: () => string) {
    this.geos = geos;
    this.lastError = lastError;
    this.reader = geos.GEOSWKBReader_create();
    this.writer = geos.GEOSWKBWriter_create();
    this.cell = geos.Module._malloc(8);
  }

  /** Runs `use`, and then frees all that was made in it. */
  scope<T>(use: () => T): T {
    try {
      return use();
    } finally {
      for (const cleanup of this.cleanups.splice(0).reverse()) cleanup();
    }
  }

  /** Checks a pointer that GEOS returned, and frees it when the scope ends. */
  own(pointer: number, free: (pointer: number) => unknown = this.geos.GEOSGeom_destroy): number {
    if (pointer === 0) throw new GeosError(this.lastError());
    this.cleanups.push(() => free(pointer));
    return pointer;
  }

  bytes(bytes: Uint8Array): number {
    const pointer = this.own(this.geos.Module._malloc(bytes.length), this.geos.Module._free);
    this.geos.Module.HEAPU8.set(bytes, pointer);
    return pointer;
  }

  /** A GEOS geometry with the same X and Y, bit for bit. */
  toGeos(g: Geometry): number {
    const bytes = writeWkb(g, { flavor: 'iso', ordinates: 'XY' });
    return this.own(this.geos.GEOSWKBReader_read(this.reader, this.bytes(bytes), bytes.length));
  }

  fromGeos(geometry: number): Geometry {
    const { geos, cell } = this;
    const pointer = this.own(geos.GEOSWKBWriter_write(this.writer, geometry, cell), geos.GEOSFree);
    return readWkb(geos.Module.HEAPU8.slice(pointer, pointer + geos.Module.getValue(cell, 'i32')));
  }

  /** Predicates answer 2 for an exception. */
  verdict(answer: number): boolean {
    if (answer > 1) throw new GeosError(this.lastError());
    return answer === 1;
  }

  text(pointer: number): string {
    return this.geos.Module.UTF8ToString(this.own(pointer, this.geos.GEOSFree));
  }

  /** The double that a function writes to the address it is given. `success` is what it answers when it has. */
  number(measure: (address: number) => number, success = 1): number {
    if (measure(this.cell) !== success) throw new GeosError(this.lastError());
    return this.geos.Module.getValue(this.cell, 'double');
  }
}
