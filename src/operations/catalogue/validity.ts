import { makeValid, REPAIR_METHODS } from '../../algorithms/repair/make-valid.ts';
import { BOUNDARY_RULES } from '../../algorithms/validity/boundary-rule.ts';
import { isSimple, nonSimplePoints } from '../../algorithms/validity/simple.ts';
import { isValid } from '../../algorithms/validity/validate.ts';
import { choiceParameter, flagParameter, group } from '../define.ts';
import { BOW_TIE } from './samples.ts';

const define = group('Validity');

const LOOP = 'LINESTRING (10 10, 80 60, 50 80, 30 60, 90 10)';

export const boundaryRule = choiceParameter(
  'Boundary rule',
  BOUNDARY_RULES,
  'How many line ends must meet to be boundary: an odd number, any, more than one, or exactly one.',
);

export const validityOperations = [
  define({
    name: 'makeValid',
    title: 'Repair',
    summary: 'Makes the geometry valid, keeping as much of it as it can.',
    inputs: ['Geometry'],
    parameters: {
      method: choiceParameter('Method', REPAIR_METHODS, 'Shells less holes, as in JTS; or even-odd, as in PostGIS.'),
      keepCollapsed: flagParameter('Keep collapsed parts', 'As lines and points.'),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: BOW_TIE },
    run: ({ a, method, keepCollapsed }) => makeValid(a, { method, keepCollapsed }),
  }),
  define({
    name: 'isValid',
    title: 'Is valid',
    summary: 'Whether the geometry keeps all the OGC rules.',
    inputs: ['Geometry'],
    parameters: { selfTouchingRingsFormHoles: flagParameter('Self-touching rings form holes', 'As Esri allows.') },
    result: 'boolean',
    acceptsInvalid: true,
    example: { a: BOW_TIE },
    run: ({ a, selfTouchingRingsFormHoles }) => isValid(a, { selfTouchingRingsFormHoles }),
  }),
  define({
    name: 'isSimple',
    title: 'Is simple',
    summary: 'Whether no point is repeated, and no line or ring meets itself or another except at its ends.',
    inputs: ['Geometry'],
    parameters: { boundaryRule },
    result: 'boolean',
    acceptsInvalid: true,
    example: { a: LOOP },
    run: ({ a, boundaryRule }) => isSimple(a, { boundaryRule }),
  }),
  define({
    name: 'nonSimplePoints',
    title: 'Non-simple points',
    summary: 'Every place that keeps the geometry from being simple.',
    inputs: ['Geometry'],
    parameters: { boundaryRule },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: LOOP },
    run: ({ a, boundaryRule }) => nonSimplePoints(a, { boundaryRule }),
  }),
];
