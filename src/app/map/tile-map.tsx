import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useBasemap } from './basemap-choice.ts';
import { Trouble } from './trouble.tsx';

/** Streets, or the user's own style or tiles, drawn by MapLibre under the canvas. */
export function TileMap({ onRetry }: { onRetry(): void }): ReactNode {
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
          onTrouble('This base map cannot be shown, because the browser has no WebGL.');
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
        <Trouble message={trouble} onRetry={onRetry} />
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
