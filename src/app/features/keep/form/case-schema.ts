import * as v from 'valibot';
import type { CaseFile, CaseTest, Kept, TestCase } from '../../../../cases/model.ts';
import { type Checks, COUNT, recordOf, TEXT } from './checks.ts';

const ATTRIBUTES = recordOf(v.string());

const UNREAD_XML = v.optional(
  v.looseObject({
    before: v.optional(v.array(v.string())),
    inside: v.optional(v.array(v.string())),
    attributes: v.optional(ATTRIBUTES),
    childAttributes: v.optional(recordOf(ATTRIBUTES)),
  } satisfies Checks<Kept>),
);

const TEST = v.looseObject({
  description: TEXT,
  operation: v.string(),
  arguments: ATTRIBUTES,
  expected: v.string(),
  line: v.optional(COUNT),
  kept: UNREAD_XML,
} satisfies Checks<CaseTest>);

const CASE = v.looseObject({
  description: TEXT,
  a: TEXT,
  b: TEXT,
  srid: TEXT,
  precisionModel: v.optional(ATTRIBUTES),
  tests: v.array(TEST),
  kept: UNREAD_XML,
} satisfies Checks<TestCase>);

export const CASE_FILE = v.looseObject({
  description: TEXT,
  precisionModel: v.optional(ATTRIBUTES),
  tolerance: TEXT,
  resultMatcher: TEXT,
  geometryOperation: TEXT,
  cases: v.array(CASE),
  kept: UNREAD_XML,
} satisfies Checks<CaseFile>);
