import type { NamedFile } from '../open/open.tasks.ts';

const HEAD_BYTES = 2 ** 16;

/** Whether a text's first element is the `<run>` of a JTS test file. */
export function holdsCases(text: string): boolean {
  const head = text.slice(0, HEAD_BYTES).replace(/<!--[\s\S]*?(?:-->|$)/g, '');
  return /^[^<]{0,200}(?:<[?!][^<]*)*<run[\s/>]/.test(head);
}

/** Opens the files that hold test cases, and gives back the others. */
export async function takeCaseFiles(files: readonly NamedFile[]): Promise<NamedFile[]> {
  const found = await Promise.all(
    // Leaving out zero bytes is enough to see the markup in UTF-16.
    files.map(
      async ({ name, file }) =>
        /\.xml$/i.test(name) && holdsCases((await file.slice(0, HEAD_BYTES).text()).replaceAll('\0', '')),
    ),
  );
  const caseFiles = files.filter((_, i) => found[i]).sort((p, q) => p.name.localeCompare(q.name));
  if (caseFiles.length > 0) await (await import('./actions.ts')).openCaseFiles(caseFiles);
  return files.filter((_, i) => !found[i]);
}
