import { TopobenchError } from '../../geometry/errors.ts';

/** A square grid through the origin. Its size is kept as a fraction, so that 3 steps of 0.1 give 0.3. */
export class Grid {
  private readonly numerator: number;
  private readonly denominator: number;

  private constructor(numerator: number, denominator: number) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The grid for a size that a user gave; undefined for none or 0, which mean full precision. */
  static of(size: number | undefined): Grid | undefined {
    if (size === undefined || size === 0) return undefined;
    if (!(size > 0 && Number.isFinite(size))) {
      throw new TopobenchError(`The grid size must be a positive number, or 0 for full precision, but it is ${size}.`);
    }
    const scale = Number((1 / size).toPrecision(15));
    if (Number.isInteger(scale) && Math.abs(scale * size - 1) < 4 * Number.EPSILON) return new Grid(1, scale);
    for (let denominator = 1; denominator < 1e22; denominator *= 10) {
      const numerator = Math.round(size * denominator);
      if (numerator < 1e6 && numerator / denominator === size) return new Grid(numerator, denominator);
    }
    return new Grid(size, 1);
  }

  /** The grid of a size that is a power of two, on which scaling is exact. */
  static binary(size: number): Grid {
    return new Grid(size, 1);
  }

  /** An ordinate in steps of the grid, not rounded. */
  toSteps(value: number): number {
    return (value * this.denominator) / this.numerator;
  }

  fromSteps(steps: number): number {
    return (steps * this.numerator) / this.denominator + 0;
  }

  /** The nearest line of the grid, upward in a tie. Where doubles are coarser than the grid, the value itself. */
  round(value: number): number {
    const steps = this.toSteps(value);
    return Math.abs(steps) < 2 ** 52 ? this.fromSteps(Math.round(steps)) : value;
  }
}
