import { create } from 'zustand';
import type { CaseFile, TestCase } from '../../../cases/model.ts';
import type { Operands } from '../../../operations/types.ts';
import type { Work } from '../../state/work.ts';

export interface NamedCaseFile {
  readonly name: string;
  readonly file: CaseFile;
}

declare module '../../state/work.ts' {
  interface Work {
    /** The open files of test cases. Each has its own precision model and tolerance. */
    readonly caseFiles?: readonly NamedCaseFile[];
  }
}

interface CasesView {
  readonly fileIndex: number;
  readonly caseIndex?: number;
  readonly testIndex?: number;
  /** The case whose text was put into A and B, and the geometries that they became. */
  readonly shown?: { readonly from: TestCase; readonly operands: Operands };
}

export const useCasesView = create<CasesView>(() => ({ fileIndex: 0 }));

/** What is chosen in the panel. After an undo the indices may point at nothing. */
export function chosenIn(
  { caseFiles = [] }: Work,
  view = useCasesView.getState(),
): { fileIndex: number; entry?: NamedCaseFile; testCase?: TestCase } {
  const fileIndex = Math.max(0, Math.min(view.fileIndex, caseFiles.length - 1));
  const entry = caseFiles.at(fileIndex);
  return { fileIndex, entry, testCase: view.caseIndex === undefined ? undefined : entry?.file.cases[view.caseIndex] };
}

/** Whether A and B are the case's own, unedited. */
export function isShown(work: Work, testCase: TestCase | undefined, { shown } = useCasesView.getState()): boolean {
  if (!shown || !testCase || shown.from.a !== testCase.a || shown.from.b !== testCase.b) return false;
  return work.a.geometry === shown.operands.a && work.b.geometry === shown.operands.b;
}
