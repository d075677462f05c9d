import { randomBytes } from 'node:crypto';
import { realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type Chunk, inBlocks } from '../formats/export/chunks.ts';
import { onInterrupt } from './interrupts.ts';
import { explained, systemCode } from './system-errors.ts';

export const EXIT_FAILED = 1;
export const EXIT_UNREADABLE = 2;

type Content = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

// Each write is told of its own failure. Without listeners the streams would throw it as well.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

/** Text from a file can hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Writes a line to standard error. */
export function say(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

async function* blocksOf(content: Content): AsyncGenerator<Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) yield* inBlocks([content]);
  else if (Symbol.asyncIterator in content) for await (const chunk of content) yield* inBlocks([chunk]);
  else yield* inBlocks(content);
}

/** Writes to a file, whole or not at all, or else to standard output. A reader that closes the pipe just ends it. */
export async function writeOutput(content: Content, path?: string): Promise<void> {
  if (path !== undefined && path !== '-') return writeFiles([{ path, content }]);
  for await (const block of blocksOf(content)) {
    const error = await new Promise((resolve) => process.stdout.write(block, resolve));
    if (systemCode(error) === 'EPIPE' || (error && process.stdout.destroyed && !systemCode(error))) return;
    if (error) throw explained(error, 'write to standard output');
  }
}

/** Writes each file under another name, and renames them once all are complete. */
export async function writeFiles(files: readonly { path: string; content: Content }[]): Promise<void> {
  const drafts = new Map<string, string>();
  const discard = (): void => {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  };
  const cancel = onInterrupt(discard);
  let current = '';
  try {
    for (const { path, content } of files) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      // A device or a named pipe cannot be replaced.
      const target = existing?.isFile() ? realpathSync(path) : existing ? undefined : path;
      const draft =
        target && join(dirname(target), `.${basename(target).slice(0, 60)}.${randomBytes(4).toString('hex')}.part`);
      const handle = await open(draft ?? path, draft ? 'wx' : 'w', existing?.mode);
      if (draft) drafts.set(draft, target);
      try {
        for await (const block of blocksOf(content)) await handle.writeFile(block);
      } finally {
        await handle.close();
      }
    }
    for (const [draft, target] of drafts) renameSync(draft, target);
  } catch (error) {
    discard();
    if (systemCode(error) !== 'EPIPE') throw explained(error, `write ${current}`);
  } finally {
    cancel();
  }
}
