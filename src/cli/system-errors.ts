import { TopobenchError } from '../geometry/errors.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
  EADDRINUSE: 'it is in use',
};

/** The code of an error of the operating system's, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
}

/** Our own error for one of the operating system's, where `doing` is "read a.shp". Any other error as it is. */
export function explained(error: unknown, doing: string): unknown {
  const code = systemCode(error);
  return code ? new TopobenchError(`Cannot ${doing.slice(0, 300)}: ${REASONS[code] ?? code}.`) : error;
}
