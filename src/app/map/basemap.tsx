import { type ReactNode, useState } from 'react';
import { isOffline, useBasemap } from './basemap-choice.ts';
import { OfflineMap } from './offline-map.tsx';
import { TileMap } from './tile-map.tsx';

/** The map under the geometry. Whatever befalls it, the geometry is still drawn. */
export function Basemap(): ReactNode {
  const [attempt, setAttempt] = useState(0);
  const Chosen = useBasemap(isOffline) ? OfflineMap : TileMap;
  return <Chosen key={attempt} onRetry={() => setAttempt(attempt + 1)} />;
}
