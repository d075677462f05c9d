import type { AdviceOptions } from '../algorithms/advice/advise.ts';
import { axesOf } from '../formats/prj/names.ts';

/** Where a geometry came from, as far as that is known. */
export interface Provenance {
  readonly srid?: number;
  readonly prj?: string;
  /** The format of its layer. */
  readonly format?: string;
}

/** The options for advice on a geometry from there. A shapefile's shells must run clockwise. */
export function adviceOptions({ srid, prj, format }: Provenance): AdviceOptions {
  const byDefinition = prj === undefined ? undefined : /^\s*GEO(G|D)/i.test(prj);
  return {
    geographic: srid === undefined ? byDefinition : axesOf(srid).geographic,
    ringDirection: format !== 'Shapefile',
  };
}
