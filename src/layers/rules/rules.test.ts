import Ajv from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { box, layerFrom } from '../../../testing/layers.ts';
import { forAll } from '../../../testing/property.ts';
import { writeGeoJson } from '../../formats/geojson/write.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { checkRules } from './check.ts';
import { readRulesText, writeRulesText } from './rule-text.ts';
import { GEOJSON_TYPES } from './rules.ts';
import { jsonSchema, openApiDocument } from './schema.ts';

const ajv = () =>
  new Ajv({ strict: true, strictTuples: false, strictRequired: false, allowUnionTypes: true, addUsedSchema: false });
const json = (wkt) => JSON.parse(writeGeoJson(readWkt(wkt)));
const feature = (wkt, properties) => ({ type: 'Feature', geometry: wkt && json(wkt), properties });
const kinds = (subject, rules) => checkRules(subject, rules).findings.map(({ kind }) => kind);
const SQUARE = box(0, 0, 1, 1);
const NAMED = {
  properties: [
    { name: 'name', type: 'string', required: true },
    { name: 'floors', type: 'integer' },
  ],
};
const BY_TYPE = { perType: { Point: { properties: [{ name: 'depth', required: true }] } } };

describe('the schema under ajv and the check agree', () => {
  it.each([
    [{ types: ['Polygon'] }, json(SQUARE), json('POINT (1 2)'), 'types'],
    [{ nonEmpty: true }, json(SQUARE), json('POLYGON EMPTY'), 'nonEmpty'],
    [{ nonEmpty: true }, json('MULTIPOINT (1 2)'), json('GEOMETRYCOLLECTION (POINT EMPTY)'), 'nonEmpty'],
    [{ dimensions: 2 }, json('POINT (1 2)'), json('POINT (1 2 3)'), 'dimensions'],
    [{ dimensions: 3 }, json('POINT (1 2 3)'), json('LINESTRING (1 2, 3 4)'), 'dimensions'],
    [{ bounds: [-180, -90, 180, 90] }, json('POINT (180 -90)'), json('POINT (45 91)'), 'bounds'],
    [{ points: { max: 4 } }, json('POLYGON ((0 0, 1 0, 1 1, 0 0))'), json(SQUARE), 'points'],
    [{ rings: { max: 1 } }, json(SQUARE), json('POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))'), 'rings'],
    [{ parts: { min: 2 } }, json('MULTIPOINT (1 2, 3 4)'), json('MULTIPOINT (1 2)'), 'parts'],
    [{ bbox: true }, { ...json(SQUARE), bbox: [0, 0, 1, 1] }, json(SQUARE), 'bbox'],
    [{}, json(SQUARE), json('POLYGON ((0 0, 1 1, 0 0))'), 'geojson'],
    [{ document: 'Feature' }, feature(null, null), json(SQUARE), 'document'],
    [
      { features: { min: 1 } },
      { type: 'FeatureCollection', features: [feature(SQUARE, {})] },
      { type: 'FeatureCollection', features: [] },
      'features',
    ],
    [NAMED, feature(SQUARE, { name: 'a', floors: null, more: 1 }), feature(SQUARE, { floors: 2 }), 'properties'],
    [NAMED, feature(SQUARE, { name: 'a', floors: 2 }), feature(SQUARE, { name: 'a', floors: 2.5 }), 'properties'],
    [
      { ...NAMED, onlyListedProperties: true },
      feature(SQUARE, { name: 'a' }),
      feature(SQUARE, { name: 'a', more: 1 }),
      'properties',
    ],
    [BY_TYPE, feature(SQUARE, {}), feature('POINT (1 2)', { depth: null }), 'properties'],
    [
      { points: { max: 2 }, perType: { Polygon: { points: { max: 5 } } } },
      json(SQUARE),
      json('LINESTRING (0 0, 1 1, 2 0)'),
      'points',
    ],
  ])('on %j', (rules, good, bad, kind) => {
    const accepts = ajv().compile(jsonSchema(rules));
    expect([accepts(good), accepts(bad)]).toEqual([true, false]);
    expect([kinds({ geoJson: good }, rules), kinds({ geoJson: bad }, rules)]).toEqual([[], [kind]]);
  });

  it('on random rules and shapes', () => {
    const verdicts = new Set();
    const make = (shapes) => {
      const perhaps = (value) => (shapes.next() < 0.3 ? value : undefined);
      const range = () => perhaps({ min: perhaps(shapes.whole(0, 2)), max: perhaps(shapes.whole(2, 6)) });
      const some = () => ({
        nonEmpty: perhaps(true),
        bounds: perhaps([0, 0, 6, 5]),
        points: range(),
        rings: range(),
        parts: range(),
      });
      return [
        {
          ...some(),
          types: perhaps(shapes.some(1, 5, () => shapes.pick(GEOJSON_TYPES))),
          perType: { [shapes.pick(GEOJSON_TYPES)]: some() },
        },
      ];
    };
    forAll(25, make, ([rules], shapes) => {
      const accepts = ajv().compile(jsonSchema(rules));
      for (const g of shapes.some(40, 40, () => shapes.gridGeometry())) {
        const verdict = accepts(JSON.parse(writeGeoJson(g)));
        verdicts.add(verdict);
        expect(kinds(g, rules).length === 0, writeGeoJson(g)).toBe(verdict);
      }
    });
    expect(verdicts.size).toBe(2);
  });
});

it('checks what a schema cannot express, and describes it there', () => {
  const rules = { types: ['Polygon'], direction: 'clockwise', totalPoints: { max: 4 } };
  expect(kinds(readWkt(SQUARE), rules)).toEqual(['totalPoints', 'direction']);
  expect(jsonSchema(rules).$defs.Polygon.description).toMatch(
    /ends with .* Shells run clockwise.* at most 4 positions/,
  );
});

it('places a breach in its feature, and says what it could not check', () => {
  const layer = layerFrom('test', [['POINT (1 1)'], ['LINESTRING (0 0, 3 9)']]);
  const { findings, notes } = checkRules(layer, { bounds: [0, 0, 5, 5], bbox: true });
  expect(findings).toMatchObject([{ kind: 'bounds', features: [1], at: [3, 9] }]);
  expect(notes).toEqual([expect.stringContaining('bbox was not checked')]);
});

it('gives an example that its own schema accepts, in OpenAPI too, and refuses one that breaks the rules', () => {
  const rules = { ...NAMED, types: ['Polygon'], nonEmpty: true, bbox: true, features: { min: 2 } };
  const document = openApiDocument(rules, { name: 'Plots', example: readWkt(SQUARE), default: readWkt(SQUARE) });
  const { examples, default: fallback } = document.components.schemas.Plots;
  const accepts = new Ajv({ strict: false }).compile({ ...document, $ref: '#/components/schemas/Plots' });
  expect([document.openapi, accepts(examples[0]), accepts(fallback), accepts({ ...fallback, features: [] })]).toEqual([
    '3.1.0',
    true,
    true,
    false,
  ]);
  expect(() => jsonSchema(rules, { example: readWkt('POINT (1 2)') })).toThrow('The example breaks the rules');
});

describe('a file of rules', () => {
  it('of version 1 opens, and is written back the same', () => {
    const text =
      '{"version":1,"types":["Polygon"],"nonEmpty":true,"points":{"max":100},"perType":{"Polygon":{"direction":"clockwise"}}}';
    expect(JSON.parse(writeRulesText(readRulesText(text)))).toEqual(JSON.parse(text));
  });

  it.each([
    ['{"nonempty": true}', 'There is no rule "nonempty"'],
    ['{"types": ["Circle"]}', '"types.0" must be'],
    ['{"perType": {"Circle": {}}}', 'perType.Circle'],
    ['{"points": {"min": 5, "max": 4}}', 'least no more than the most'],
    ['{"bounds": [5, 0, 1, 1]}', 'west, south, east and north'],
    ['{"version": 2}', '"version" must be 1'],
    ['{} {}', 'more text'],
  ])('is refused for %s', (text, words) => expect(() => readRulesText(text)).toThrow(words));
});
