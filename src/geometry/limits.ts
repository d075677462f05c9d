import { LimitError } from './errors.ts';

/** Past any of these the answer is a quick refusal that names the limit. */
export const LIMITS = {
  textBytes: 256 * 2 ** 20,
  fileBytes: 2 ** 30,
  nesting: 100,
  createdVertices: 50_000_000,
  problems: 10_000,
} as const;

/** Refuses an operation before it allocates room for `count` vertices, if that is too many. */
export function checkVertexLimit(count: number): void {
  if (count <= LIMITS.createdVertices) return;
  const about = Number.isFinite(count) ? `about ${Math.ceil(count).toLocaleString('en-US')}` : 'endlessly many';
  throw new LimitError(`This would create ${about} vertices, over the limit of 50 million. Use a coarser setting.`);
}
