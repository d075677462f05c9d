import { Command } from 'commander';
import { vi } from 'vitest';
import { TopobenchError } from '../src/geometry/errors.ts';

/** Runs one command in this process, and gives what it printed and its exit status. */
export async function runCommand(addCommand, ...words) {
  const printed = { out: '', err: '' };
  const spies = Object.entries({ out: process.stdout, err: process.stderr }).map(([name, stream]) =>
    vi.spyOn(stream, 'write').mockImplementation((chunk, done) => {
      printed[name] += Buffer.from(chunk).toString();
      done?.();
      return true;
    }),
  );
  const program = new Command().exitOverride();
  addCommand(program);
  try {
    await program.parseAsync(words, { from: 'user' });
    return { ...printed, status: process.exitCode ?? 0 };
  } catch (error) {
    if (error instanceof TopobenchError) return { ...printed, err: printed.err + error.message, status: 2 };
    if (error.exitCode === 0) return { ...printed, status: 0 };
    throw error;
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
