import { create } from 'zustand';
import type { Problem, ProblemSite } from '../../algorithms/validity/problem.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { OperandName, Subject } from './work.ts';

/** Some vertices of one ring, line or point, ascending; none stands for all of it. */
export type Site = ProblemSite;

/** Places in one geometry. They count only for as long as the subject is that very geometry. */
export interface Highlight {
  readonly subject: Subject;
  readonly geometry: Geometry;
  readonly sites: readonly Site[];
}

export interface ChosenProblem extends Highlight {
  readonly subject: OperandName;
  readonly problem: Problem;
}

interface Pointing {
  /** Where drawings go, and what the edit tools prefer. */
  readonly active: OperandName;
  /** What the pointer is over, in the text, on the canvas or in a list. All three light it up. */
  readonly hovered?: Highlight;
  /** The vertices that edits apply to. */
  readonly selected?: Highlight;
  readonly problem?: ChosenProblem;
}

export const usePointing = create<Pointing>(() => ({ active: 'a' }));

export function activate(active: OperandName): void {
  usePointing.setState({ active });
}

export function hover(hovered: Highlight | undefined): void {
  const before = usePointing.getState().hovered;
  const same =
    before?.geometry === hovered?.geometry && JSON.stringify(before?.sites) === JSON.stringify(hovered?.sites);
  if (!same) usePointing.setState({ hovered });
}

export function select(selected: Highlight | undefined): void {
  usePointing.setState({ selected, problem: undefined });
}

export function chooseProblem(problem: ChosenProblem | undefined): void {
  usePointing.setState({ problem, selected: undefined });
}
