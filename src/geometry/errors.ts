/** Any refusal of ours: the message says what is wrong and what to do. Another kind of error is a bug. */
export class TopobenchError extends Error {
  override name = 'TopobenchError';
}

/** The input, or what an operation would make of it, is past one of the stated limits. */
export class LimitError extends TopobenchError {
  override name = 'LimitError';
}

/** Refuses a parameter that is NaN, infinite or not a number at all. */
export function requireFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new TopobenchError(`The ${name} must be a finite number, but it is ${value}.`);
}

/** Refuses a parameter that is not one of the allowed words. */
export function requireOneOf<T extends string>(name: string, value: T, allowed: readonly T[]): void {
  if (!allowed.includes(value)) {
    throw new TopobenchError(`The ${name} must be one of ${allowed.join(', ')}, but it is "${value}".`);
  }
}
