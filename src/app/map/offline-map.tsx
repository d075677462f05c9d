import { type ReactNode, useEffect, useState } from 'react';
import type { World } from '../canvas/paint-world.ts';
import { useScene } from '../canvas/scene.ts';
import { workerTasks } from '../workers/pool.ts';
import { Trouble } from './trouble.tsx';

const tasks = workerTasks<typeof import('./world.tasks.ts')>('world');
let loading: Promise<World> | undefined;

/** Has the canvas paint the bundled land and borders. They need neither the network nor WebGL. */
export function OfflineMap({ onRetry }: { onRetry(): void }): ReactNode {
  const [failed, setFailed] = useState(false);
  const shown = useScene((scene) => scene.world !== undefined);
  useEffect(() => {
    let wanted = true;
    loading ??= tasks.readWorld(undefined);
    loading.then(
      (world) => wanted && useScene.setState({ world }),
      () => {
        loading = undefined;
        setFailed(true);
      },
    );
    return () => {
      wanted = false;
      useScene.setState({ world: undefined });
    };
  }, []);
  if (failed) return <Trouble message="The base map could not be loaded." onRetry={onRetry} />;
  return shown && <div className="basemap-credit">Natural Earth</div>;
}
