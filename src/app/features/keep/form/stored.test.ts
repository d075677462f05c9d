import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGeometry } from '../../../../../testing/any-geometry.ts';
import { readWkt } from '../../../../formats/wkt/read.ts';
import { sequence } from '../../../../geometry/sequence.ts';
import { EMPTY_WORK } from '../../../state/work.ts';
import { join, split } from '../storage/parts.ts';
import { sharedInputs } from './inputs.ts';
import { packFile, packLink, unpackFile, unpackLink } from './parcel.ts';
import { restore } from './restore.ts';
import { decodeValue, encodeValue, isLight } from './value.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const opened = ({ version, stored }) => restore(version, stored);
const inputs = (work) => ({ scope: 'inputs', work: { ...EMPTY_WORK, ...work } });

/** A link whose JSON is given as it stands. */
function forged(json) {
  const text = Buffer.from(typeof json === 'string' ? json : JSON.stringify(json));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  return `1.${deflateSync(Buffer.concat([length, text])).toString('base64url')}`;
}

// The fixtures were written by release 0.1 and never change. This is what they hold.
const PARCEL = readWkt('SRID=27700;POLYGON ZM ((0 0 1 2, 0.30000000000000004 -0 1 NaN, 5e-324 9 1 2, 0 0 1 2))');
const OPERATION = {
  name: 'intersection',
  parameters: { gridSize: 0.1 },
  other: 'b',
  earlier: [{ name: 'buffer', parameters: { distance: '3', cap: 'flat' } }],
};
const VIEW = {
  mode: 'plane',
  camera: { x: 0.1, y: 4.5, restX: 1e-20, restY: 0, scale: 37.5 },
  size: { width: 700, height: 600 },
};
const WHOLE = {
  scope: 'whole',
  view: VIEW,
  work: {
    a: { format: 'wkt', geometry: PARCEL, feature: { layer: '1-2', index: 0 } },
    b: {
      format: 'geojson',
      geometry: readWkt('MULTIPOINT ((1 2), EMPTY)'),
      typed: { text: 'POINT (1 O)', status: 'unreadable', message: 'Not a number.', index: 9, fresh: false },
    },
    layers: [
      {
        id: '1-2',
        visible: true,
        layer: {
          name: 'parcels',
          format: 'Shapefile',
          srid: 27700,
          encoding: { name: 'windows-1250', source: 'detected' },
          notes: ['There is no .shx.'],
          fields: [
            { name: 'town', type: 'text' },
            { name: '$', type: 'number' },
          ],
          features: [
            { geometry: PARCEL, properties: { town: 'Łódź', $: Infinity }, id: 7 },
            { geometry: null, properties: { town: null, $: 2.5 } },
          ],
        },
      },
    ],
    operation: OPERATION,
    selfTouchingRingsFormHoles: true,
    caseFiles: [
      {
        name: 'mine.xml',
        file: {
          cases: [{ a: 'POINT (1 2)', tests: [{ operation: 'area', arguments: { arg1: 'A' }, expected: '0' }] }],
        },
      },
    ],
  },
};
const LINKED = {
  ...inputs({
    a: { format: 'wkt', geometry: PARCEL },
    b: { format: 'wkt', typed: { text: 'POINT (1 2)', status: 'reading', fresh: false } },
    operation: OPERATION,
  }),
  view: VIEW,
};

describe('version 1', () => {
  it('opens whole from a file', async () => {
    const kept = opened(await unpackFile(new Blob([fixture('v1.topobench')])));
    expect(kept).toEqual(WHOLE);
    expect(kept.work.a.geometry).toBe(kept.work.layers[0].layer.features[0].geometry);
  });

  it('opens whole from a link, also with a line break in it and a full stop after it', async () => {
    const link = fixture('v1-link.txt').toString().trim();
    expect(opened(await unpackLink(link))).toEqual(LINKED);
    expect(opened(await unpackLink(`${link.slice(0, 70)}\n${link.slice(70)}).`))).toEqual(LINKED);
  });

  it("opens whole from the browser's database", () => {
    const { head, parts } = JSON.parse(fixture('v1-database.json').toString());
    const values = new Map(head.parts.map((name) => [name, decodeValue(Buffer.from(parts[name], 'base64'))]));
    expect(restore(head.version, join(head.scope, values))).toEqual(WHOLE);
  });
});

describe('restore', () => {
  it('runs the migrations from the stored version on, in order', () => {
    const adding = (digit) => (stored) =>
      inputs({ operation: { name: stored.work.operation.name + digit, parameters: {} } });
    const from = (version) =>
      restore(version, inputs({ operation: { name: 'v', parameters: {} } }), [adding(2), adding(3)]).work.operation
        .name;
    expect([1, 2, 3].map(from)).toEqual(['v23', 'v3', 'v']);
    expect(() => from(4)).toThrow('later release');
    expect(() => from(0)).toThrow('which version');
  });

  it('keeps fields that it does not know, and drops only a view that makes no sense', () => {
    const stored = inputs({ a: { format: 'wkt', colour: 'red' }, bookmarks: [1] });
    expect(restore(1, { ...stored, view: { ...VIEW, camera: { ...VIEW.camera, scale: 0 } } })).toEqual(stored);
  });
});

describe('the encoding', () => {
  it.each(['XY', 'XYM', 'XYZM'])('returns any %s geometry as it was', (layout) => {
    fc.assert(
      fc.property(
        anyGeometry({ layout, ordinate: fc.double() }),
        fc.constantFrom('text', 'doubles'),
        (geometry, as) => {
          const kept = inputs({ a: { format: 'wkb', geometry } });
          expect(restore(1, decodeValue(encodeValue(kept, as)))).toEqual(kept);
        },
      ),
    );
  });

  it('keeps the very bits of a NaN', () => {
    const bits = new BigUint64Array([0x7ff8000000000123n, 0xfff8000000000000n]);
    const { values } = decodeValue(encodeValue(sequence(new Float64Array(bits.buffer)), 'text'));
    expect(new BigUint64Array(values.buffer)).toEqual(bits);
  });

  it('returns any attributes as they were, whatever their names', () => {
    const key = fc.oneof(fc.constantFrom('$', '__proto__', 'constructor', 'values'), fc.string());
    const values = [fc.double(), fc.string({ unit: 'binary' }), fc.constantFrom(null, true, 'XY', 'number', '\ud800')];
    fc.assert(
      fc.property(fc.anything({ key, values, maxDepth: 3 }), (value) => {
        expect(decodeValue(encodeValue(value, 'doubles'))).toEqual(value);
      }),
    );
    expect(() => encodeValue(new Set(), 'text')).toThrow('plain data');
  });

  it('splits work so that a change of A leaves the layers alone', () => {
    const [before, after] = [WHOLE, { ...WHOLE, work: { ...WHOLE.work, a: EMPTY_WORK.a } }].map(split);
    expect([...after.keys()].filter((name) => before.get(name) !== after.get(name))).toEqual(['work a', 'work layers']);
    expect(isLight(WHOLE)).toBe(true);
    expect(isLight(sequence(new Float64Array(1e6)))).toBe(false);
  });
});

describe('a link', () => {
  it('holds plain text as typed, but only the shape from a log, and no layers or cases', () => {
    const read = (text, description) => ({
      format: 'wkt',
      geometry: PARCEL,
      typed: { text, status: 'read', count: 1, description },
    });
    const shared = sharedInputs({ ...WHOLE.work, a: read('point(1.0 2)'), b: read('password=x POINT (1 2)', 'WKT') });
    expect(shared).toEqual({
      a: { format: 'wkt', typed: { text: 'point(1.0 2)', status: 'reading', fresh: false } },
      b: { format: 'wkt', geometry: PARCEL },
      layers: [],
      operation: OPERATION,
      selfTouchingRingsFormHoles: true,
    });
    expect(sharedInputs(shared)).toEqual(shared);
  });

  it('is not made if it would be too long, or would unpack to more than a link may', async () => {
    const link = await packLink(LINKED, 1000);
    expect(await packLink(LINKED, link.length)).toBe(link);
    expect(await packLink(LINKED, link.length - 1)).toBeUndefined();
    expect(await packLink('x'.repeat(5e6), 32_000)).toBeUndefined();
  });

  it('is refused wherever it is cut, and so is a file', async () => {
    const link = await packLink(LINKED, 1000);
    for (let end = 0; end < link.length; end += 3) {
      await expect(unpackLink(link.slice(0, end))).rejects.toThrow(/cut short|which version/);
    }
    const file = await packFile(WHOLE);
    await expect(unpackFile(file.slice(0, file.size - 1))).rejects.toThrow('cut short');
    await expect(unpackFile(new Blob(['POINT (1 2)']))).rejects.toThrow('does not start');
  });

  it.each([
    ['text that is not JSON', '{'],
    ['nesting without end', '['.repeat(50_000) + ']'.repeat(50_000)],
    ['a count past the end', { $: ['XY', 2 ** 40] }],
    ['an unknown tag', { $: ['function', 'alert(1)'] }],
    [
      'a geometry without ordinates',
      inputs({ a: { format: 'wkt', geometry: { type: 'Polygon', layout: 'XY', rings: [{}] } } }),
    ],
    [
      'a point of two vertices',
      inputs({
        a: { format: 'wkt', geometry: { type: 'Point', layout: 'XY', coordinates: { $: ['XY', [1, 2, 3, 4]] } } },
      }),
    ],
    ['an operation that is not named', inputs({ operation: { name: {}, parameters: {} } })],
  ])('is refused for %s', async (_, json) => {
    await expect(unpackLink(forged(json)).then(opened)).rejects.toThrow('damaged');
  });
});
