import { area } from '../algorithms/measure/area.ts';
import { validate } from '../algorithms/validity/validate.ts';
import { counted } from '../formats/text/wording.ts';
import { writeWkbHex } from '../formats/wkb/write.ts';
import { writeWkt } from '../formats/wkt/write.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { vertexCount } from '../geometry/traversal.ts';
import type { Geometry } from '../geometry/types.ts';
import { describeOperation } from '../operations/registry.ts';
import { type Job, operandsUsed, runSteps } from '../operations/run-steps.ts';
import { formatSteps } from '../operations/steps.ts';
import type { OperationResult } from '../operations/types.ts';
import { CODE_TARGETS, type CodeTarget } from './code/names.ts';
import { isExactAsText } from './code/target.ts';
import { targetsFor, writeCode } from './code/write-code.ts';

export interface ReportExtras {
  /** Opens the same work in the workbench. */
  readonly link?: string;
  /** What another engine made of the same job. */
  readonly opinion?: { readonly engine: string; readonly result?: OperationResult; readonly error?: string };
}

const MOST_PROBLEMS = 10;

function fenced(text: string, language = ''): string {
  return `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
}

function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function geometryBlocks(title: string, g: Geometry, isInput: boolean): string[] {
  const problems = validate(g);
  const count = vertexCount(g);
  const facts = [
    g.type,
    `${count} ${count === 1 ? 'vertex' : 'vertices'}`,
    area(g) !== 0 && `area ${area(g)}`,
    problems.length === 0 ? 'valid' : counted(problems.length, 'problem'),
  ];
  const listed = problems.slice(0, MOST_PROBLEMS).map(({ message }) => `- ${message}`);
  return [
    `**${title}**: ${facts.filter(Boolean).join(', ')}`,
    fenced(writeWkt(g, { srid: true })),
    ...(listed.length > 0 ? [listed.join('\n')] : []),
    ...(isInput && !isExactAsText(g, 15) ? [folded(`${title} as WKB`, fenced(writeWkbHex(g)))] : []),
  ];
}

function resultBlocks(title: string, { result, error }: { result?: OperationResult; error?: string }): string[] {
  if (!result) return [`**${title}**: an error`, fenced(error ?? '')];
  return result.kind === 'geometry'
    ? geometryBlocks(title, result.value, false)
    : [`**${title}**: \`${result.value}\``];
}

function ownOutcome({ steps, ...operands }: Job): { result?: OperationResult; error?: string } {
  try {
    return { result: runSteps(steps, operands) };
  } catch (error) {
    return { error: error instanceof TopobenchError ? error.message : String(error) };
  }
}

/** A bug report in Markdown: the inputs, the results, and a program that shows them. Without steps it is about validity. */
export function writeReport(job: Job, { link, opinion }: ReportExtras = {}): string {
  const { steps } = job;
  const hasSteps = steps.length > 0;
  const { a, b } = hasSteps ? operandsUsed(job) : job;
  const target: CodeTarget = opinion && targetsFor(steps).includes('shapely') ? 'shapely' : 'topobench';
  const blocks = [
    hasSteps ? `### \`${formatSteps(steps, describeOperation)}\`` : '### Validity',
    ...(a ? geometryBlocks('A', a, true) : []),
    ...(b ? geometryBlocks('B', b, true) : []),
    ...(opinion ? resultBlocks(`Result in ${opinion.engine}`, opinion) : []),
    ...(hasSteps ? resultBlocks('Result in topobench', ownOutcome(job)) : []),
    ...(hasSteps
      ? [
          `**To reproduce** with ${CODE_TARGETS[target].title}:`,
          fenced(writeCode(target, steps, job), CODE_TARGETS[target].language),
        ]
      : []),
    ...(link ? [`[Open in topobench](<${link}>)`] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
