import { type ReactNode, useEffect, useState } from 'react';
import { useScene } from '../canvas/scene.ts';
import { Trouble } from './trouble.tsx';
import { loadWorld } from './world.ts';

/** Has the canvas paint the bundled land and borders. They need neither the network nor WebGL. */
export function OfflineMap({ onRetry }: { onRetry(): void }): ReactNode {
  const [failed, setFailed] = useState(false);
  const shown = useScene((scene) => scene.world !== undefined);
  useEffect(() => {
    let wanted = true;
    loadWorld().then(
      (world) => wanted && useScene.setState({ world }),
      () => setFailed(true),
    );
    return () => {
      wanted = false;
      useScene.setState({ world: undefined });
    };
  }, []);
  if (failed) return <Trouble message="The base map could not be loaded." onRetry={onRetry} />;
  return shown && <div className="basemap-credit">Natural Earth</div>;
}
