import { spawn } from 'node:child_process';

/** How a run of the user's program ended. */
export interface Ending {
  /** The exit status, the name of the signal that ended it, or `timeout`. */
  readonly status: number | string;
  /** The end of what it wrote to standard output and standard error. */
  readonly output: string;
}

const MOST_OUTPUT = 2 ** 20;
const PLACEHOLDER = /(["']?)(?<!\$)\{([ab]?)\}\1/gi;
const isWindows = process.platform === 'win32';

function quoted(path: string): string {
  return isWindows ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

/** The command with the files in place of `{a}`, `{b}` or `{}`. If it names them in no way, they go at its end. */
function commandLine(command: string, files: readonly string[]): string {
  const filled = command.replace(PLACEHOLDER, (_, _quote, letter: string) =>
    (letter ? [files[letter.toLowerCase() === 'a' ? 0 : 1] ?? ''] : files).map(quoted).join(' '),
  );
  const namesFiles = filled !== command || /\$\{?[12@*]|TOPOBENCH_[AB]/.test(command);
  return namesFiles ? filled : `${command} ${files.map(quoted).join(' ')}`;
}

/** Runs a shell command on some files. A timeout or an abort ends it together with the processes that it started. */
export function runProgram(
  command: string,
  files: readonly string[],
  seconds: number,
  signal: AbortSignal,
): Promise<Ending> {
  const line = commandLine(command, files);
  const env = { ...process.env, TOPOBENCH_A: files[0], TOPOBENCH_B: files[1] };
  const child = isWindows
    ? spawn(line, { env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
    : spawn('/bin/sh', ['-c', line, 'sh', ...files], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let timedOut = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      output = (output + chunk).slice(-MOST_OUTPUT);
    });
  }
  const end = (): void => {
    try {
      if (isWindows || child.pid === undefined) child.kill('SIGKILL');
      else process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself in the meantime.
    }
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const timer = setTimeout(
    () => {
      timedOut = true;
      end();
    },
    Math.min(seconds * 1000, 2 ** 31 - 1),
  );
  signal.addEventListener('abort', end);
  return new Promise<Ending>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, name) => resolve({ status: timedOut ? 'timeout' : (code ?? name ?? 'unknown'), output }));
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', end);
  });
}
