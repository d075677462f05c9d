import type { ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { chooseBasemap, isOffline, useBasemap } from './basemap-choice.ts';

/** Says why there is no base map, and offers the ways out. */
export function Trouble({ message, onRetry }: { message: string; onRetry(): void }): ReactNode {
  const offline = useBasemap(isOffline);
  return (
    <div className="basemap-trouble plate row wrap" role="status">
      {message}
      <Button small onClick={onRetry}>
        Try again
      </Button>
      {!offline && (
        <Button small onClick={() => chooseBasemap({ kind: 'outline' })}>
          Use the offline map
        </Button>
      )}
    </div>
  );
}
