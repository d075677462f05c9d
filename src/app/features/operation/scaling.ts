import { emptyEnvelope, envelope, mergeEnvelopes } from '../../../geometry/envelope.ts';
import type { Geometry } from '../../../geometry/types.ts';
import type { NumberParameter, OperationDescription, ParameterValues } from '../../../operations/types.ts';
import { roundStep } from '../../canvas/rounding.ts';

/** The size taken for a shape that has none, such as a point. */
const USUAL_SIZE = 100;
const METRES_PER_DEGREE = 111_000;
const SLIDER_STEPS = 200;

/** The longer side of the box round some geometries. */
export function sizeOf(geometries: readonly (Geometry | undefined)[]): number | undefined {
  const boxes = geometries.flatMap((g) => (g ? [envelope(g)] : []));
  const { minX, minY, maxX, maxY } = boxes.reduce(mergeEnvelopes, emptyEnvelope());
  const size = Math.max(maxX - minX, maxY - minY);
  return size > 0 && size < Infinity ? size : undefined;
}

/** A fraction of the shape's size in the parameter's unit, unless that does not depend on the shape. */
function scaled({ unit }: NumberParameter, fraction: number, size: number): number | undefined {
  if (unit === 'distance') return fraction * size;
  if (unit === 'metres') return fraction * size * METRES_PER_DEGREE;
  return unit === 'area' ? fraction * size * size : undefined;
}

/** The values to start with where they differ from the defaults: round ones that show well on a shape of this size. */
export function firstValues({ parameters }: OperationDescription, size: number | undefined): ParameterValues {
  const values: Record<string, number> = {};
  for (const parameter of parameters) {
    if (parameter.kind !== 'number' || !parameter.fraction || size === undefined) continue;
    const value = Number(scaled(parameter, parameter.fraction, size)?.toPrecision(1));
    if (Number.isFinite(value) && value !== 0) values[parameter.name] = value;
  }
  return values;
}

function endsOf(parameter: NumberParameter, size: number): readonly [number, number] | undefined {
  const { slider, min, max, unit, fraction = 0 } = parameter;
  if (slider) return slider;
  const reach = scaled(parameter, Math.min(Math.max(5 * Math.abs(fraction), 0.02) * (fraction ? 1 : 12), 1), size);
  const end = unit === 'degrees' ? 180 : reach && roundStep(reach).step;
  if (end) return [Math.max(min ?? -end, -end), Math.min(max ?? end, end)];
  return min !== undefined && max !== undefined ? [min, max] : undefined;
}

/** The range of a number's slider on a shape of this size. Without one, the number is only typed. */
export function sliderRange(
  parameter: NumberParameter,
  size = parameter.unit === 'metres' ? 1 : USUAL_SIZE,
): { min: number; max: number; step: number } | undefined {
  const [from, max] = endsOf(parameter, size) ?? [0, 0];
  if (!(from < max && max - from < Infinity)) return undefined;
  const fine = roundStep((max - from) / SLIDER_STEPS / 2).step;
  const step = parameter.integer ? Math.max(fine, 1) : fine;
  return { min: parameter.aboveMin && from === parameter.min ? from + step : from, max, step };
}
