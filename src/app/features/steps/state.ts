import { create } from 'zustand';

interface StepsView {
  /** Whether the section was asked for. With more than one step it is shown anyway. */
  readonly typing: boolean;
  /** The step whose parameters and result are on show. */
  readonly inspected?: number;
}

export const useStepsView = create<StepsView>(() => ({ typing: false }));
