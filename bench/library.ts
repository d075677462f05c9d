import type * as Library from '../src/index.ts';

/** The library as it is built and shipped, which is what gets measured. */
export const topobench: typeof Library = await import(new URL('../dist/lib/index.js', import.meta.url).href);
