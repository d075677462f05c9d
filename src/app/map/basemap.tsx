import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { chooseBasemap, useBasemap } from './basemap-choice.ts';

/** The map under the canvas. Whatever befalls it, the geometry is still drawn, since that has a canvas of its own. */
export function Basemap(): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return <Attempt key={attempt} onRetry={() => setAttempt(attempt + 1)} />;
}

function Attempt({ onRetry }: { onRetry(): void }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [trouble, onTrouble] = useState<string>();
  const [credit, onCredit] = useState('');
  const kind = useBasemap((choice) => choice.kind);

  useEffect(() => {
    let unmount: (() => void) | undefined;
    let wanted = true;
    import('./maplibre.ts').then(
      ({ mountBasemap }) => {
        try {
          if (wanted && container.current) unmount = mountBasemap(container.current, { onTrouble, onCredit });
        } catch {
          onTrouble('There is no base map, because this browser has no WebGL.');
        }
      },
      () => onTrouble('The base map could not be loaded.'),
    );
    return () => {
      wanted = false;
      unmount?.();
    };
  }, []);

  return (
    <>
      <div className="basemap" aria-hidden>
        <div ref={container} />
      </div>
      {trouble ? (
        <div className="basemap-trouble plate row wrap" role="status">
          {trouble}
          <Button small onClick={onRetry}>
            Try again
          </Button>
          {kind !== 'outline' && (
            <Button small onClick={() => chooseBasemap({ kind: 'outline' })}>
              Use the offline map
            </Button>
          )}
        </div>
      ) : (
        <div className="basemap-credit">
          {kind === 'streets' ? (
            <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
              {credit}
            </a>
          ) : (
            credit
          )}
        </div>
      )}
    </>
  );
}
