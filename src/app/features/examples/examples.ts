import type { ProblemKind } from '../../../algorithms/validity/problem.ts';

export interface Example {
  readonly title: string;
  readonly a: string;
  readonly b?: string;
  readonly operation?: string;
}

/** One for each kind of problem, showing that kind alone. */
export const PROBLEM_EXAMPLES: Record<ProblemKind, Example> = {
  'self-intersection': { title: 'Bow tie', a: 'POLYGON ((10 10, 90 70, 90 10, 10 70, 10 10))' },
  'ring-self-intersection': {
    title: 'Ring touches itself',
    a: 'POLYGON ((10 10, 50 10, 35 45, 65 45, 50 10, 90 10, 90 70, 10 70, 10 10))',
  },
  'hole-outside-shell': {
    title: 'Hole outside shell',
    a: 'POLYGON ((10 10, 60 10, 60 70, 10 70, 10 10), (70 30, 70 50, 90 50, 90 30, 70 30))',
  },
  'nested-holes': {
    title: 'Nested holes',
    a: 'POLYGON ((10 10, 90 10, 90 70, 10 70, 10 10), (25 20, 25 60, 75 60, 75 20, 25 20), (40 30, 50 50, 60 30, 40 30))',
  },
  'disconnected-interior': {
    title: 'Disconnected interior',
    a: 'POLYGON ((10 10, 90 10, 90 70, 10 70, 10 10), (50 10, 35 40, 50 70, 65 40, 50 10))',
  },
  'nested-shells': {
    title: 'Nested shells',
    a: 'MULTIPOLYGON (((10 10, 90 10, 90 70, 10 70, 10 10)), ((35 25, 65 25, 65 55, 35 55, 35 25)))',
  },
  'ring-not-closed': { title: 'Ring not closed', a: 'POLYGON ((10 10, 90 10, 90 70, 10 70, 10 30))' },
  'too-few-points': {
    title: 'Collapsed hole',
    a: 'POLYGON ((10 10, 90 10, 90 70, 10 70, 10 10), (35 30, 65 50, 35 30, 35 30))',
  },
  'invalid-coordinate': { title: 'NaN coordinate', a: 'POLYGON ((10 10, 90 10, 90 70, NaN 80, 10 70, 10 10))' },
};

export const OTHER_EXAMPLES = {
  star: { title: 'Five crossings', a: 'POLYGON ((50 90, 76 10, 8 59, 92 59, 24 10, 50 90))' },
  ulp: {
    title: 'Over the edge by one ulp',
    a: 'POLYGON ((10 10, 90 10, 90 70, 60 70, 50 9.999999999999998, 40 70, 10 70, 10 10))',
  },
  map: {
    title: 'On the map',
    a: 'SRID=4326;POLYGON ((-9.5 43.2, 3.2 42.4, -0.6 37.6, -5.6 36, -8.9 37, -9.5 38.8, -7.4 40.2, -8.2 43.9, -9.5 43.2))',
  },
  overlay: {
    title: 'Two shapes, intersected',
    a: 'POLYGON ((10 10, 70 10, 70 60, 10 60, 10 10), (25 25, 25 45, 50 45, 50 25, 25 25))',
    b: 'POLYGON ((35 35, 75 0, 100 40, 65 80, 35 35))',
    operation: 'intersection',
  },
} satisfies Record<string, Example>;
