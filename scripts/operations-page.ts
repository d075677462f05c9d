// Makes docs/operations.md from the registry and from operations-intro.md. Its test writes it, or finds it outdated.
import { readFileSync } from 'node:fs';
import { readWkt } from '../src/formats/wkt/read.ts';
import { describeInputs, describeParameter, exampleCommand, flagOf } from '../src/operations/reference.ts';
import { listOperations, runOperation } from '../src/operations/registry.ts';
import { GROUPS, type OperationDescription } from '../src/operations/types.ts';

const RESULTS = { geometry: 'a geometry', number: 'a number', boolean: 'true or false', text: 'text' } as const;

const link = (name: string): string => `[${name}](#${name.toLowerCase()})`;

export function operationsPage(): string {
  const groups = GROUPS.map((group) => ({ group, members: listOperations().filter((each) => each.group === group) }));
  const index = groups.map(
    ({ group, members }) => `| ${group} | ${members.map(({ name }) => link(name)).join(', ')} |`,
  );
  const blocks = [
    '<!-- Generated. Edit the registry or scripts/operations-intro.md, then run: npx vitest run operations-page -u -->',
    readFileSync(new URL('operations-intro.md', import.meta.url), 'utf8').trim(),
    '## Index',
    ['| Group | Operations |', '|---|---|', ...index].join('\n'),
    ...groups.flatMap(({ group, members }) => [`## ${group} operations`, ...members.flatMap(entry)]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function entry(description: OperationDescription): string[] {
  const { name, summary, parameters, result, ellipsoidal } = description;
  const rows = parameters.map(
    (each) => `| \`${flagOf(each.name)}\` | \`${each.default}\` | ${describeParameter(each).replaceAll('*', '\\*')} |`,
  );
  const inMetres = ellipsoidal ? ` For data in degrees, see ${link(ellipsoidal)}.` : '';
  return [
    `### ${name}`,
    `${summary}${inMetres}`,
    `${describeInputs(description)}. Gives ${RESULTS[result]}.`,
    ...(rows.length > 0 ? [['| Parameter | Default | Meaning |', '|---|---|---|', ...rows].join('\n')] : []),
    ['```sh', exampleCommand(description), ...exampleAnswer(description), '```'].join('\n'),
  ];
}

/** Numbers are cut short, as their last digits may differ between JavaScript engines. */
function exampleAnswer({ name, example, result }: OperationDescription): string[] {
  if (result === 'geometry') return [];
  const [a, b] = [example.a, example.b].map((text) => (text === undefined ? undefined : readWkt(text)));
  const { value } = runOperation(name, { a, b }, example.parameters);
  return [
    typeof value === 'number' && !Number.isInteger(value) ? `# about ${Number(value.toPrecision(7))}` : `# ${value}`,
  ];
}
