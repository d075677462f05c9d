import type { CodeTarget } from '../../../cases/code/names.ts';
import { targetsFor, writeCode } from '../../../cases/code/write-code.ts';
import { type ReportExtras, writeReport } from '../../../cases/report.ts';
import type { Job } from '../../../operations/run-steps.ts';
import type { Step } from '../../../operations/steps.ts';

export type Choice = CodeTarget | 'report';

/** Without an operation, what people want to reproduce is the verdict on validity. */
function stepsOrValidity({ steps }: Job): readonly Step[] {
  return steps.length > 0 ? steps : [{ name: 'isValid', parameters: {} }];
}

/** The text for the choice, or for topobench if that target lacks the operation; and the targets that have it. */
export function write({ job, choice, extras }: { job: Job; choice: Choice; extras?: ReportExtras }): {
  offered: Choice[];
  choice: Choice;
  text: string;
} {
  const offered: Choice[] = [...targetsFor(stepsOrValidity(job)), 'report'];
  const chosen = offered.includes(choice) ? choice : 'topobench';
  const text = chosen === 'report' ? writeReport(job, extras) : writeCode(chosen, stepsOrValidity(job), job);
  return { offered, choice: chosen, text };
}
