import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWork } from '../../state/store.ts';
import { Button } from '../../ui/button.tsx';
import { showSystems } from './dialog.tsx';
import { useSystemTitle } from './system-title.ts';

/** A layer's coordinate system, as the button that changes it. */
export function LayerSystem({ id }: { id: string }): ReactNode {
  const title = useSystemTitle(useWork((work) => work.layers.find((entry) => entry.id === id)?.layer) ?? {});
  return (
    <Button
      small
      variant="quiet"
      icon={Globe}
      className="layer-system"
      aria-label={`Coordinate system: ${title}`}
      onClick={() => showSystems(id)}
    >
      <span className="truncate">{title}</span>
    </Button>
  );
}
