import * as v from 'valibot';
import type { Feature, Layer } from '../../../../formats/layer.ts';
import type { Geometry } from '../../../../geometry/types.ts';
import { rulesForm } from '../../../../layers/rules/read-rules.ts';
import type { Step } from '../../../../operations/steps.ts';
import type { View } from '../../../canvas/view.ts';
import type { ChosenOperation, Operand, Work, WorkLayer } from '../../../state/work.ts';
import { isRecord } from '../../../workers/wire.ts';
import { CASE_FILE } from './case-schema.ts';
import { type Checks, COUNT, FINITE, FLAG, recordOf, TEXT } from './checks.ts';
import { isWellFormed } from './geometry-check.ts';

// What stored work must look like. A new field gets a line here and is optional; any other change needs a migration.

const POSITIVE = v.pipe(FINITE, v.gtValue(0));
const GEOMETRY = v.custom<Geometry>((value) => isWellFormed(value));

// Objects are loose, so that a field which a later release has added is still there when that release reads it again.

const OPERAND = v.looseObject({
  geometry: v.optional(GEOMETRY),
  typed: v.optional(
    v.variant('status', [
      v.looseObject({ text: v.string(), status: v.literal('reading'), fresh: v.boolean() }),
      v.looseObject({
        text: v.string(),
        status: v.literal('read'),
        description: TEXT,
        count: COUNT,
        notes: v.optional(v.array(v.string())),
        sqlServer: v.optional(v.picklist(['geometry', 'geography'])),
        isErrorMessage: FLAG,
      }),
      v.looseObject({
        text: v.string(),
        status: v.literal('unreadable'),
        message: v.string(),
        index: v.optional(COUNT),
        fresh: v.boolean(),
      }),
    ]),
  ),
  format: v.picklist(['wkt', 'geojson', 'wkb']),
  prj: TEXT,
  feature: v.optional(v.object({ layer: v.string(), index: COUNT })),
} satisfies Checks<Operand>);

const STEP = v.looseObject({
  name: v.string(),
  parameters: recordOf(v.union([v.number(), v.string(), v.boolean()])),
  other: v.optional(v.picklist(['a', 'b'])),
} satisfies Checks<Step>);

/** Each step is drawn as a row, and a few bytes of a link could ask for a hundred thousand. */
const MOST_STEPS = 1000;

const OPERATION = v.looseObject({
  ...STEP.entries,
  earlier: v.optional(v.pipe(v.array(STEP), v.maxLength(MOST_STEPS))),
} satisfies Checks<ChosenOperation>);

/** One check for the whole list, which may be long and need not be copied. */
const FEATURES = v.custom<Feature[]>(
  (list) =>
    Array.isArray(list) &&
    list.every(
      (row) => isRecord(row) && isRecord(row.properties) && (row.geometry === null || isWellFormed(row.geometry)),
    ),
);

const LAYER = v.looseObject({
  name: v.string(),
  format: v.string(),
  features: FEATURES,
  fields: v.array(
    v.looseObject({ name: v.string(), type: v.picklist(['text', 'integer', 'number', 'boolean', 'date', 'json']) }),
  ),
  srid: v.optional(FINITE),
  prj: TEXT,
  encoding: v.optional(
    v.looseObject({ name: v.string(), source: v.picklist(['chosen', 'declared', 'language byte', 'detected']) }),
  ),
  notes: v.array(v.string()),
  incomplete: v.optional(v.literal(true)),
  bare: v.optional(v.literal(true)),
} satisfies Checks<Layer>);

const WORK_LAYER = v.looseObject({
  id: v.string(),
  layer: LAYER,
  visible: v.boolean(),
} satisfies Checks<WorkLayer>);

const WORK = v.looseObject({
  a: OPERAND,
  b: OPERAND,
  layers: v.array(WORK_LAYER),
  operation: v.optional(OPERATION),
  selfTouchingRingsFormHoles: FLAG,
  rules: v.optional(rulesForm()),
  caseFiles: v.optional(v.array(v.looseObject({ name: v.string(), file: CASE_FILE }))),
} satisfies Checks<Work>);

/** The parts of the work that a link holds. Opening one replaces these, and leaves the others as they are. */
export const LINKED: readonly (keyof Work)[] = ['a', 'b', 'operation', 'selfTouchingRingsFormHoles'];

const VIEW = v.object({
  mode: v.picklist(['plane', 'map']),
  camera: v.object({ x: FINITE, y: FINITE, restX: FINITE, restY: FINITE, scale: POSITIVE }),
  size: v.object({ width: POSITIVE, height: POSITIVE }),
} satisfies Checks<View>);

/** What storage, a link or a file holds. */
export interface Kept {
  /** `inputs` stands for the linked parts of the work alone. */
  readonly scope: 'whole' | 'inputs';
  readonly work: Work;
  readonly view?: View;
}

export const KEPT: v.GenericSchema<unknown, Kept> = v.object({
  scope: v.picklist(['whole', 'inputs']),
  work: WORK,
  // No work is refused for the sake of its view.
  view: v.fallback(v.optional(VIEW), undefined),
} satisfies Checks<Kept>);

export function isKnownPart(key: string): boolean {
  return Object.hasOwn(WORK.entries, key);
}
