import { CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';

/** `failed` is undefined for what has not been run. */
export function VerdictMark({ failed }: { failed: boolean | undefined }): ReactNode {
  if (failed === undefined) return <CircleDashed role="img" aria-label="Not run" color="var(--text-faint)" />;
  return failed ? (
    <CircleX role="img" aria-label="Failed" color="var(--problem)" />
  ) : (
    <CircleCheck role="img" aria-label="Passed" color="var(--result)" />
  );
}
