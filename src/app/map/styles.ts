import type { StyleSpecification } from 'maplibre-gl';
import { cssColor } from '../canvas/palette.ts';
import { useTheme } from '../state/theme.ts';
import { workerTasks } from '../workers/pool.ts';
import type { BasemapChoice } from './basemap-choice.ts';

const STREET_TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const tasks = workerTasks<typeof import('./world.tasks.ts')>('world');
let worldUrl: string | undefined;

async function outlineStyle(): Promise<StyleSpecification> {
  worldUrl ??= URL.createObjectURL(await tasks.readWorld(undefined));
  return {
    version: 8,
    sources: { world: { type: 'geojson', data: worldUrl, maxzoom: 7, tolerance: 0.6 } },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': cssColor('sea') } },
      {
        id: 'land',
        type: 'fill',
        source: 'world',
        filter: ['==', ['geometry-type'], 'Polygon'],
        paint: { 'fill-color': cssColor('land'), 'fill-antialias': false },
      },
      { id: 'lines', type: 'line', source: 'world', paint: { 'line-color': cssColor('boundary'), 'line-width': 0.8 } },
    ],
  };
}

/** Tiles are toned down, so that the geometry over them stands out. */
function tileStyle(template: string): StyleSpecification {
  const opacity = useTheme.getState().theme === 'dark' ? 0.35 : 0.7;
  return {
    version: 8,
    sources: { tiles: { type: 'raster', tiles: [template], tileSize: 256, maxzoom: 19 } },
    layers: [
      { id: 'paper', type: 'background', paint: { 'background-color': cssColor('canvas') } },
      { id: 'tiles', type: 'raster', source: 'tiles', paint: { 'raster-opacity': opacity, 'raster-saturation': -0.5 } },
    ],
  };
}

/** The style for a choice in the current theme, or the address of one. */
export async function styleFor({ kind, url }: BasemapChoice): Promise<StyleSpecification | string> {
  if (kind === 'streets') return tileStyle(STREET_TILES);
  if (kind === 'outline' || url === '') return outlineStyle();
  return /\{(z|quadkey|bbox-epsg-3857)\}/.test(url) ? tileStyle(url) : url;
}
