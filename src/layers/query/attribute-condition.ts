import { attributeOf, type Feature, type Field } from '../../formats/layer.ts';
import { requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import { valueText } from '../columns.ts';
import { COMPARISONS, compares } from './comparison.ts';

export const ATTRIBUTE_TESTS = [...COMPARISONS, 'contains', 'is null', 'is not null'] as const;

/**
 * A test of one attribute. As in SQL, a null passes only `is null`. Numbers are compared as numbers, and so is text
 * that holds a number if `value` is one; the rest is compared as text. `contains` ignores case.
 */
export interface AttributeCondition {
  readonly field: string;
  readonly test: (typeof ATTRIBUTE_TESTS)[number];
  readonly value?: string | number | boolean;
}

function numberIn(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text);
}

export function attributeTest({ test, value }: AttributeCondition, field: Field): (feature: Feature) => boolean {
  requireOneOf('test', test, ATTRIBUTE_TESTS);
  if (test === 'is null') return (feature) => attributeOf(feature, field.name) === null;
  if (test === 'is not null') return (feature) => attributeOf(feature, field.name) !== null;
  if (value === undefined) throw new TopobenchError(`The condition on "${field.name}" needs a value to compare with.`);
  const text = String(value);
  const lower = text.toLowerCase();
  const number = numberIn(text);
  if (test !== 'contains' && Number.isNaN(number) && (field.type === 'integer' || field.type === 'number')) {
    throw new TopobenchError(`The field "${field.name}" holds numbers, but "${text}" is not one.`);
  }
  return (feature) => {
    const own = attributeOf(feature, field.name);
    if (own === null) return false;
    if (test === 'contains') return valueText(own).toLowerCase().includes(lower);
    if (typeof own === 'number' && !Number.isNaN(number)) return compares(own, test, number);
    if (typeof value !== 'number') return compares(valueText(own), test, text);
    const ownNumber = numberIn(valueText(own));
    return Number.isNaN(ownNumber) ? test === '!=' : compares(ownNumber, test, value);
  };
}

/** A typed value: a number if it is written as one would be, so that "007" stays a code; in quotes, always text. */
export function typedValue(text: string): string | number {
  const quoted = /^(["'])(.*)\1$/s.exec(text);
  if (quoted) return quoted[2];
  const isNumber = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text) && Math.abs(Number(text)) < 2 ** 53;
  return isNumber ? Number(text) : text;
}

/** Reads `price <= 100`, `name contains 'mill'` or `owner is null`. */
export function parseAttributeCondition(text: string): AttributeCondition {
  const field = String.raw`^\s*(?:"([^"]+)"|(\S.*?))`;
  const isNull = new RegExp(String.raw`${field}\s+is\s+(not\s+)?null\s*$`, 'i').exec(text);
  if (isNull) return { field: isNull[1] ?? isNull[2], test: isNull[3] ? 'is not null' : 'is null' };
  const found = new RegExp(String.raw`${field}\s*(<=|>=|!=|<>|==?|<|>|\scontains\s)(.*)$`, 'is').exec(text);
  const sign = found?.[3].trim().toLowerCase().replace('==', '=').replace('<>', '!=');
  const test = ATTRIBUTE_TESTS.find((each) => each === sign);
  const value = found?.[4].trim() ?? '';
  if (!found || !test) {
    throw new TopobenchError(
      `"${text}" is not a condition. Write FIELD TEST VALUE, with one of ${ATTRIBUTE_TESTS.join(', ')}.`,
    );
  }
  if (/\s(and|or)\s.*(?:[<>=]|\sis\s|\scontains\s)/i.test(value) && !/^(["'])((?!\1).)*\1$/s.test(value)) {
    throw new TopobenchError(`"${text}" holds several conditions. Give each on its own, or put the value in quotes.`);
  }
  return { field: found[1] ?? found[2], test, value: typedValue(value) };
}
