import type { FrameOptions } from '../../algorithms/generate/frame.ts';
import { GRID_KINDS, grid, hilbertCurve, kochSnowflake, randomPoints, star } from '../../algorithms/generate/shapes.ts';
import { envelope } from '../../geometry/envelope.ts';
import type { Geometry } from '../../geometry/types.ts';
import { choiceParameter, group, numberParameter } from '../define.ts';

const define = group('Generate');

const shared = { inputs: [{ label: 'Bounds', optional: true }], result: 'geometry', acceptsInvalid: true } as const;
const whole = (label: string, value: number, min: number, most: number) =>
  numberParameter(label, value, { min, integer: true, slider: [min, most] });
const seed = whole('Seed', 1, 0, 100);

/** A shape fills the envelope of A if that has an area, and else the square from (0 0) to (100 100). */
function frameOf(g: Geometry): FrameOptions {
  const bounds = envelope(g);
  return bounds.minX < bounds.maxX && bounds.minY < bounds.maxY ? { bounds, srid: g.srid } : {};
}

export const generateOperations = [
  define({
    ...shared,
    name: 'randomPoints',
    title: 'Random points',
    summary: 'Points spread at random. The same seed gives the same points.',
    parameters: { count: whole('Count', 100, 0, 2000), seed },
    example: { parameters: { count: 200 } },
    run: ({ a, count, seed }) => randomPoints(count, { ...frameOf(a), seed }),
  }),
  define({
    ...shared,
    name: 'grid',
    title: 'Grid',
    summary: 'Equal rectangles, or the points at their centres.',
    parameters: {
      columns: whole('Columns', 10, 1, 50),
      rows: whole('Rows', 10, 1, 50),
      kind: choiceParameter('Kind', GRID_KINDS),
    },
    example: { parameters: { columns: 8, rows: 5 } },
    run: ({ a, columns, rows, kind }) => grid(columns, rows, { ...frameOf(a), kind }),
  }),
  define({
    ...shared,
    name: 'star',
    title: 'Star',
    summary: 'A star-shaped polygon, regular or roughened at random.',
    parameters: {
      arms: whole('Arms', 5, 2, 100),
      innerRatio: numberParameter('Inner ratio', 0.5, {
        min: 0,
        aboveMin: true,
        max: 1,
        slider: [0.01, 1],
        help: 'The radius between the arms, as a fraction of that at their tips.',
      }),
      jitter: numberParameter('Jitter', 0, { min: 0, max: 1, slider: [0, 1] }),
      seed,
    },
    example: { parameters: { arms: 12, jitter: 0.4 } },
    run: ({ a, arms, innerRatio, jitter, seed }) => star(arms, { ...frameOf(a), innerRatio, jitter, seed }),
  }),
  define({
    ...shared,
    name: 'kochSnowflake',
    title: 'Koch snowflake',
    summary: 'A fractal polygon, with four times the edges at each level.',
    parameters: { level: whole('Level', 3, 0, 7) },
    example: { parameters: { level: 4 } },
    run: ({ a, level }) => kochSnowflake(level, frameOf(a)),
  }),
  define({
    ...shared,
    name: 'hilbertCurve',
    title: 'Hilbert curve',
    summary: 'A line that fills a square, with four times the vertices at each level.',
    parameters: { level: whole('Level', 4, 1, 8) },
    example: { parameters: { level: 5 } },
    run: ({ a, level }) => hilbertCurve(level, frameOf(a)),
  }),
];
