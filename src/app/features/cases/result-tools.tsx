import { BookmarkCheck, Code, Scale, Shrink } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../shell/registry.ts';
import { Button } from '../../ui/button.tsx';
import { useOutcome } from '../operation/outcome.ts';
import { outcomeToKeep } from '../shrink/state.ts';
import './cases.css';

/** What takes a result on to a test or a report. */
export function ResultTools(): ReactNode {
  const { answer } = useOutcome();
  if (!answer || answer.status === 'cancelled') return null;
  const toKeep = outcomeToKeep();
  return (
    <div className="result-tools">
      <Button
        small
        icon={BookmarkCheck}
        disabled={answer.status !== 'done'}
        onClick={() => void runCommand('keep-result')}
      >
        Keep this result as expected
      </Button>
      <Button small icon={Scale} onClick={() => void runCommand('ask-geos')}>
        Ask GEOS
      </Button>
      <Button small icon={Code} onClick={() => void runCommand('copy-as')}>
        Copy as…
      </Button>
      {toKeep && (
        <Button small icon={Shrink} onClick={() => void runCommand('shrink-to-outcome')}>
          Shrink while {toKeep}
        </Button>
      )}
    </div>
  );
}
