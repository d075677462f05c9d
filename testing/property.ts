import { writeWkt } from '../src/formats/wkt/write.ts';
import type { Geometry } from '../src/geometry/types.ts';
import { Shapes } from './random-shapes.ts';

/** PROPERTY_CASES sets how many cases each property runs, and PROPERTY_SEED the seed of the first. */
const CASES = Number(process.env.PROPERTY_CASES ?? 0);
const FIRST_SEED = Number(process.env.PROPERTY_SEED ?? 1);

/** Checks a law on seeded inputs. A failure names the seed, and gives the inputs as WKT. */
export function forAll<T extends readonly (Geometry | number | object)[]>(
  quickCases: number,
  make: (shapes: Shapes) => T,
  check: (inputs: T, shapes: Shapes) => void,
): void {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + (CASES || quickCases); seed++) {
    const shapes = new Shapes(seed);
    let inputs: T | undefined;
    try {
      inputs = make(shapes);
      check(inputs, shapes);
    } catch (cause) {
      const texts = inputs?.map((input) => (isGeometry(input) ? writeWkt(input) : JSON.stringify(input))) ?? [];
      throw new Error([`Seed ${seed}: ${cause}`, ...texts].join('\n'), { cause });
    }
  }
}

function isGeometry(input: Geometry | number | object): input is Geometry {
  return typeof input === 'object' && 'layout' in input;
}
