import { createRequire } from 'node:module';
import type { Geometry } from '../src/index.ts';
import { checked, geos, geosNumber, geosText, toGeos } from '../testing/geos.ts';
import type { Engine } from './engine.ts';
import { topobench } from './library.ts';

export const ours: Engine<Geometry> = {
  ...topobench,
  name: 'topobench',
  load: (g) => topobench.readWkb(topobench.writeWkb(g)),
  release: () => {},
  pointTest: (g) => topobench.prepare(g).containsXY,
  simplify: topobench.simplifyPreserveTopology,
};

export function geosEngine(): Engine<number> {
  const reader = geos.GEOSWKTReader_create();
  const writer = geos.GEOSWKTWriter_create();
  const made: number[] = [];
  const prepared: number[] = [];
  const keep = (pointer: number): number => {
    made.push(checked(pointer));
    return pointer;
  };
  return {
    name: 'geos-wasm',
    load: (g) => keep(toGeos(g)),
    release() {
      for (const pointer of prepared.splice(0)) geos.GEOSPreparedGeom_destroy(pointer);
      for (const pointer of made.splice(0)) geos.GEOSGeom_destroy(pointer);
    },
    readWkt(text) {
      const pointer = geos.Module._malloc(text.length + 1);
      geos.Module.stringToUTF8(text, pointer, text.length + 1);
      const g = geos.GEOSWKTReader_read(reader, pointer);
      geos.Module._free(pointer);
      return keep(g);
    },
    writeWkt: (g) => geosText(geos.GEOSWKTWriter_write(writer, g)),
    isValid: (g) => geos.GEOSisValid(g) === 1,
    intersection: (a, b) => keep(geos.GEOSIntersection(a, b)),
    unaryUnion: (g) => keep(geos.GEOSUnaryUnion(g)),
    buffer: (g, distance) => keep(geos.GEOSBuffer(g, distance, 8)),
    relate: (a, b) => geosText(geos.GEOSRelate(a, b)),
    pointTest(g) {
      const pointer = geos.GEOSPrepare(g);
      prepared.push(pointer);
      return (x, y) => geos.GEOSPreparedContainsXY(pointer, x, y) === 1;
    },
    simplify: (g, tolerance) => keep(geos.GEOSTopologyPreserveSimplify(g, tolerance)),
    area: (g) => geosNumber((address) => geos.GEOSArea(g, address)),
  };
}

interface JstsGeometry {
  isValid(): boolean;
  intersection(other: JstsGeometry): JstsGeometry;
  union(): JstsGeometry;
  buffer(distance: number): JstsGeometry;
  relate(other: JstsGeometry): object;
  getArea(): number;
}

export function jstsEngine(): Engine<JstsGeometry> {
  const require = createRequire(import.meta.url);
  const bundle = require('jsts/dist/jsts.min.js');
  const jsts = bundle.io ? bundle : Reflect.get(globalThis, 'jsts');
  const reader = new jsts.io.WKTReader();
  const writer = new jsts.io.WKTWriter();
  return {
    name: 'jsts',
    load: (g) => reader.read(topobench.writeWkt(g)),
    release: () => {},
    readWkt: (text) => reader.read(text),
    writeWkt: (g) => writer.write(g),
    isValid: (g) => g.isValid(),
    intersection: (a, b) => a.intersection(b),
    unaryUnion: (g) => g.union(),
    buffer: (g, distance) => g.buffer(distance),
    relate: (a, b) => a.relate(b).toString(),
    pointTest(g) {
      const locator = new jsts.algorithm.locate.IndexedPointInAreaLocator(g);
      return (x, y) => locator.locate(new jsts.geom.Coordinate(x, y)) === jsts.geom.Location.INTERIOR;
    },
    simplify: (g, tolerance) => jsts.simplify.TopologyPreservingSimplifier.simplify(g, tolerance),
    area: (g) => g.getArea(),
  };
}
