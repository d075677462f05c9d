import { expect, test } from 'vitest';
import { buffer, intersection, makeValid, readWkt } from '../index.ts';
import { readParameters } from './parameters.ts';
import { describeOperation, listOperations } from './registry.ts';
import { runSteps } from './run-steps.ts';
import { formatSteps, parseSteps } from './steps.ts';

const a = readWkt('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))');
const b = readWkt('POLYGON ((2 1, 9 1, 5 7, 2 1))');
const parse = (text) => parseSteps(text, describeOperation);
const tidy = (text) => formatSteps(parse(text), describeOperation);

test('each step works on the result of the one before', () => {
  expect(runSteps('makeValid | buffer 0.5 | intersection B', { a, b }).value).toEqual(
    intersection(buffer(makeValid(a), 0.5), b),
  );
});

test('a step can take A again, and the last can give a value', () => {
  expect(runSteps('envelope | difference A | area', { a: b }).value).toBe(21);
});

test.each([
  ['make-valid|BUFFER -2.5|intersection', 'makeValid | buffer -2.5 | intersection B'],
  ['buffer 10 4 flat', 'buffer 10 quadrantSegments=4 cap=flat'],
  ['buffer --distance 3 --single-sided --join=bevel', 'buffer 3 join=bevel singleSided'],
  ['makeValid keepCollapsed linework', 'makeValid method=linework keepCollapsed'],
  ['union a 0.1', 'union A gridSize=0.1'],
  ["affineTransform '2 0 0 0 2 0'", 'affineTransform "2 0 0 0 2 0"'],
])('%s is %s', (typed, written) => {
  expect(tidy(typed)).toBe(written);
});

test('every operation reads back from its text', () => {
  for (const description of listOperations()) {
    const parameters = description.example.parameters ?? {};
    const [step] = parse(formatSteps([{ name: description.name, parameters }], describeOperation));
    expect(readParameters(description, step.parameters)).toEqual(readParameters(description, parameters));
  }
});

test.each([
  ['makeValid | | area', /Step 2 is empty/],
  ['area | buffer 1', /must be the last step/],
  ['bufer 1', /Did you mean buffer/],
  ['convexHull centroid', /Is a \| missing/],
  ['buffer 1,5', /decimals with a point/],
  ['buffer 1 distance=2', /twice/],
  ['centroid B', /no further geometry/],
  ['relatePattern "T**', /not closed/],
  ['makeValid | intersection B', /Step 2: intersection needs geometry B/],
])('refuses %s', (text, says) => {
  expect(() => runSteps(text, { a })).toThrow(says);
});
