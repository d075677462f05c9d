import { counted } from '../formats/text/wording.ts';
import type { Findings } from '../layers/finding.ts';
import { say, writeOutput } from './output.ts';

/** Lists findings, a line each or as JSON. If there is any, the exit status is 1. */
export async function writeFindings({ findings, notes }: Findings<string>, asJson = false): Promise<void> {
  const plain = findings.map(({ kind, features, at, message }) => ({ kind, features, at, message }));
  const lines = asJson
    ? [JSON.stringify({ findings: plain, notes }, undefined, 2)]
    : plain.map(({ kind, message }) => `${kind}: ${message}`);
  await writeOutput(lines.map((line) => `${line}\n`).join(''));
  for (const note of notes) say(note);
  say(counted(findings.length, 'finding'));
  if (findings.length > 0) process.exitCode ||= 1;
}
