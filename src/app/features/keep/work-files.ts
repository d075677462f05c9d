import type { NamedFile } from '../open/open.tasks.ts';

const START = 'topobench work ';

/** Opens the files that hold work, whatever they are named, and answers with the others. */
export async function takeWorkFiles(files: readonly NamedFile[]): Promise<NamedFile[]> {
  const others: NamedFile[] = [];
  for (const entry of files) {
    const { name, file } = entry;
    // A file that cannot be read is left to the other readers, which say why.
    const start = await file
      .slice(0, START.length)
      .text()
      .catch(() => '');
    if (start === START || /\.topobench$/i.test(name)) await (await import('./arrivals.ts')).openWorkFile(name, file);
    else others.push(entry);
  }
  return others;
}
