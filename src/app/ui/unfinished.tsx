import type { ReactNode } from 'react';
import type { Answer } from '../workers/live.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

interface UnfinishedProps {
  answer: Answer<unknown, unknown>;
  /** What to say if it was cancelled rather than failed. */
  cancelled: string;
  onRetry(): void;
}

/** Why a task has no answer, with a button to run it again. */
export function Unfinished({ answer, cancelled, onRetry }: UnfinishedProps): ReactNode {
  const retry = (
    <Button small onClick={onRetry}>
      Try again
    </Button>
  );
  return (
    <Notice tone={answer.status === 'failed' ? 'error' : 'info'} actions={retry}>
      {answer.status === 'failed' ? answer.failure.message : cancelled}
    </Notice>
  );
}
