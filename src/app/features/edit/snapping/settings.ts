import { create } from 'zustand';

export interface SnapSettings {
  readonly vertices: boolean;
  readonly crossings: boolean;
  readonly edges: boolean;
  readonly grid: boolean;
  /** Without it, the grid follows the zoom. */
  readonly gridSize?: number;
}

export const useSnapping = create<SnapSettings>(() => ({ vertices: true, crossings: true, edges: true, grid: false }));
