import { type ReactNode, useEffect, useState } from 'react';
import type { Progress } from '../workers/task.ts';
import { Button } from './button.tsx';
import { Spinner } from './notice.tsx';
import './controls.css';

interface BusyProps {
  title: string;
  /** When it began, on the clock of `performance.now()`. */
  since: number;
  progress?: Progress;
  onCancel(): void;
}

/** A running task: what it is doing, for how long or how far, and a Cancel button. */
export function Busy({ title, since, progress, onCancel }: BusyProps): ReactNode {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 100);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="row busy">
      <Spinner />
      <div className="grow">
        <div className="truncate">{title}</div>
        {progress?.message && <div className="faint truncate">{progress.message}</div>}
        {progress?.fraction !== undefined && <progress aria-label={title} value={progress.fraction} />}
      </div>
      <span className="faint" aria-hidden>
        {(Math.max(now - since, 0) / 1000).toFixed(1)} s
      </span>
      <Button small onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
