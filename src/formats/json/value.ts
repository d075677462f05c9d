import { TopobenchError } from '../../geometry/errors.ts';
import { checkNesting } from '../errors.ts';
import type { Properties, Value } from '../layer.ts';

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isRecord(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Well-formed JSON that is not the geometry it should be. `node` is the array or object at fault. */
export class JsonShapeError extends TopobenchError {
  readonly reason: string;
  readonly node: object;

  constructor(reason: string, node: object) {
    super(reason[0].toUpperCase() + reason.slice(1));
    this.reason = reason;
    this.node = node;
  }
}

/** Refuses a value that is nested past the limit, before anything recursive gets it. */
export function checkValueNesting(value: Value | undefined, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  checkNesting('JSON', depth);
  for (const member of Object.values(value)) checkValueNesting(member, depth + 1);
}

/** A short quotation of a value for a message. */
export function describeValue(value: Value | undefined): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'object' && value !== null) return isList(value) ? 'an array' : 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}
