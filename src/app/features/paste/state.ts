import { create } from 'zustand';
import type { Layer } from '../../../formats/layer.ts';
import type { SqlServerType } from '../../../formats/sqlserver/structure.ts';
import type { Geometry } from '../../../geometry/types.ts';
import type { OperandName } from '../../state/work.ts';

/** What was made of the last paste. It is shown for as long as what it made is in the work. */
export interface Recognised {
  readonly text: string;
  readonly description: string;
  readonly notes: readonly string[];
  readonly sqlServer?: SqlServerType;
  /** The pane that got the first geometry, or that shows this for a layer. */
  readonly pane: OperandName;
  readonly made: Geometry | Layer;
}

/** The places that a pasted error message names, laid over A. */
export interface Marks {
  readonly text: string;
  readonly geometries: readonly Geometry[];
}

export const usePaste = create<{ recognised?: Recognised; marks?: Marks }>(() => ({}));
