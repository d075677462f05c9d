import * as v from 'valibot';
import { TopobenchError } from '../../geometry/errors.ts';
import { DIRECTIONS, DOCUMENT_KINDS, GEOJSON_TYPES, PROPERTY_TYPES, type Rules } from './rules.ts';

/** The form of rules, apart from whether they make sense. */
export function rulesForm(): v.GenericSchema<Rules> {
  const range = v.optional(v.strictObject({ min: v.optional(v.number()), max: v.optional(v.number()) }));
  const flag = v.optional(v.boolean());
  const ofType = {
    nonEmpty: flag,
    dimensions: v.optional(v.picklist([2, 3])),
    bounds: v.optional(v.strictTuple([v.number(), v.number(), v.number(), v.number()])),
    points: range,
    totalPoints: range,
    rings: range,
    parts: range,
    direction: v.optional(v.picklist(DIRECTIONS)),
    properties: v.optional(
      v.array(v.strictObject({ name: v.string(), type: v.optional(v.picklist(PROPERTY_TYPES)), required: flag })),
    ),
  };
  return v.strictObject({
    ...ofType,
    version: v.optional(v.literal(1)),
    document: v.optional(v.picklist(DOCUMENT_KINDS)),
    types: v.optional(v.array(v.picklist(GEOJSON_TYPES))),
    features: range,
    bbox: flag,
    onlyListedProperties: flag,
    perType: v.optional(v.record(v.picklist(GEOJSON_TYPES), v.strictObject(ofType))),
  });
}

/** Checks rules that a user wrote. A misspelt rule is refused rather than ignored, and so is one that nothing can meet. */
export function readRules(given: unknown): Rules {
  const result = v.safeParse(rulesForm(), given);
  if (!result.success) {
    const [issue] = result.issues;
    const name = v.getDotPath(issue);
    if (name === null) throw new TopobenchError('The rules must be an object.');
    if (issue.expected === 'never') throw new TopobenchError(`There is no rule "${name}".`);
    throw new TopobenchError(`The rule "${name}" must be ${issue.expected}, but it is ${issue.received}.`);
  }
  const rules = result.output;
  if (rules.types?.length === 0) throw new TopobenchError('The rules allow no type at all.');
  for (const { bounds, properties, points, totalPoints, rings, parts } of [
    rules,
    ...Object.values(rules.perType ?? {}),
  ]) {
    for (const [name, range] of Object.entries({ points, totalPoints, rings, parts, features: rules.features })) {
      const { min = 0, max = Number.MAX_SAFE_INTEGER } = range ?? {};
      if (Number.isInteger(min) && Number.isInteger(max) && min >= 0 && min <= max) continue;
      throw new TopobenchError(`The rule "${name}" needs whole numbers from 0, with the least no more than the most.`);
    }
    if (bounds && !(bounds.every(Number.isFinite) && bounds[0] <= bounds[2] && bounds[1] <= bounds[3])) {
      throw new TopobenchError(`The bounds must be west, south, east and north, but they are ${bounds.join(', ')}.`);
    }
    if (properties?.some(({ name }) => name === '')) throw new TopobenchError('A property in the rules has no name.');
  }
  return rules;
}
