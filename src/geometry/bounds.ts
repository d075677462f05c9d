import { requireFinite, TopobenchError } from './errors.ts';

/** Refuses a parameter that is not a finite number of at least `least`. */
export function requireAtLeast(name: string, value: number, least: number): void {
  requireFinite(name, value);
  if (value < least) throw new TopobenchError(`The ${name} must be at least ${least}, but it is ${value}.`);
}

/** Refuses a parameter that is not a finite number above zero. */
export function requirePositive(name: string, value: number): void {
  requireFinite(name, value);
  if (value <= 0) throw new TopobenchError(`The ${name} must be above 0, but it is ${value}.`);
}

/** Refuses a parameter that is not a number from 0 to 1. */
export function requireFraction(name: string, value: number): void {
  if (!(value >= 0 && value <= 1)) throw new TopobenchError(`The ${name} must be from 0 to 1, but it is ${value}.`);
}

/** Refuses a parameter that is not a whole number of at least `least`. */
export function requireCount(name: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) {
    throw new TopobenchError(`The ${name} must be a whole number of at least ${least}, but it is ${value}.`);
  }
}
