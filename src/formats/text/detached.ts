/** A copy that stands alone. A piece of a string keeps the whole of it in memory, so what is kept of a chunk is copied. */
export function detached<T>(value: T): T {
  return structuredClone(value);
}
