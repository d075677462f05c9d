import { create } from 'zustand';
import type { Opinion } from './geos.worker.ts';

interface OpinionState {
  /** Whether it has been asked for. It then follows the inputs until it is closed. */
  readonly wanted: boolean;
  /** The opinion on the inputs as they are now. */
  readonly current?: Opinion;
}

export const useOpinion = create<OpinionState>(() => ({ wanted: false }));
