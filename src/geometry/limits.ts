import { LimitError } from './errors.ts';

/** Past any of these the answer is a quick refusal that names the limit. */
export const LIMITS = {
  textBytes: 256 * 2 ** 20,
  fileBytes: 2 ** 30,
  nesting: 100,
  createdVertices: 50_000_000,
  /** Parts, and places on the ellipsoid, are objects of their own, and far fewer of them fit in memory. */
  createdObjects: 5_000_000,
  problems: 10_000,
} as const;

/** Refuses an operation before it allocates room for `count` vertices, if that is too many. */
export function checkVertexLimit(count: number): void {
  if (count <= LIMITS.createdVertices) return;
  const about = Number.isFinite(count) ? `about ${Math.ceil(count).toLocaleString('en-US')}` : 'endlessly many';
  throw new LimitError(`This would create ${about} vertices, over the limit of 50 million. Use a coarser setting.`);
}

/** Refuses an operation before it makes `count` things that are each an object, if that is too many. */
export function checkObjectLimit(count: number, things: string): void {
  checkVertexLimit(count);
  if (count <= LIMITS.createdObjects) return;
  const about = Math.ceil(count).toLocaleString('en-US');
  throw new LimitError(`This would create about ${about} ${things}, over the limit of 5 million.`);
}
