import type { StyleSpecification } from 'maplibre-gl';
import { cssColor } from '../canvas/palette.ts';
import { useTheme } from '../state/theme.ts';
import type { BasemapChoice } from './basemap-choice.ts';

const STREET_TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';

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
export function styleFor({ kind, url }: BasemapChoice): StyleSpecification | string {
  if (kind === 'streets') return tileStyle(STREET_TILES);
  return /\{(z|quadkey|bbox-epsg-3857)\}/.test(url) ? tileStyle(url) : url;
}
