import { LngLat, MapLibreMap, setWorkerCount, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { EARTH_RADIUS, longitudeLatitude } from '../canvas/projection.ts';
import { useView } from '../canvas/view.ts';
import { useTheme } from '../state/theme.ts';
import { isOffline, useBasemap, useBasemapPicture } from './basemap-choice.ts';
import { styleFor } from './styles.ts';

export interface BasemapListener {
  /** Why there is no map to be seen, or undefined when all is well. */
  onTrouble(message: string | undefined): void;
  onCredit(credit: string): void;
}

const [MIN_ZOOM, MAX_ZOOM] = [-2, 22];
const MAX_LATITUDE = 85.05;
const TILE_PIXELS = 512;

setWorkerUrl(workerUrl);
setWorkerCount(1);

function creditOf(map: MapLibreMap): string {
  if (useBasemap.getState().kind === 'streets') return '© OpenStreetMap contributors';
  // A style's credit is HTML from another host: only its text is shown.
  const credits = Object.keys(map.getStyle()?.sources ?? {}).map((id) => map.getSource(id)?.attribution ?? '');
  return new DOMParser().parseFromString([...new Set(credits)].join(' '), 'text/html').body.textContent ?? '';
}

/** Puts a map in the element that follows the camera, until the answer is called. It throws without WebGL. */
export function mountBasemap(container: HTMLElement, { onTrouble, onCredit }: BasemapListener): () => void {
  const map = new MapLibreMap({
    container,
    interactive: false,
    attributionControl: false,
    minZoom: MIN_ZOOM,
    maxZoom: MAX_ZOOM,
    fadeDuration: 0,
    trackResize: false,
    transformConstrain: (center, zoom) => ({ center, zoom }),
  });
  map.getCanvas().removeAttribute('role');
  map.getCanvas().removeAttribute('tabindex');
  let lastSize = useView.getState().size;

  const follow = (): void => {
    const { camera, size, mode } = useView.getState();
    if (mode !== 'map') return;
    if (size !== lastSize) map.resize();
    lastSize = size;
    const [longitude, latitude] = longitudeLatitude.fromMap(camera.x, camera.y);
    const zoom = Math.log2((camera.scale * 2 * Math.PI * EARTH_RADIUS) / TILE_PIXELS);
    // A map that cannot follow the camera would be in the wrong place, so it is hidden.
    const follows = zoom >= MIN_ZOOM && zoom <= MAX_ZOOM && Math.abs(latitude) <= MAX_LATITUDE;
    container.style.visibility = follows ? '' : 'hidden';
    if (follows) map.jumpTo({ center: new LngLat(longitude, latitude).wrap(), zoom });
  };
  const restyle = (): void => {
    const choice = useBasemap.getState();
    onTrouble(undefined);
    if (!isOffline(choice)) map.setStyle(styleFor(choice), { diff: false });
  };

  map.on('error', () => onTrouble('The base map could not be loaded. Check the connection, or choose another.'));
  map.on('sourcedata', ({ sourceDataType }) => sourceDataType === 'metadata' && onCredit(creditOf(map)));
  map.on('webglcontextlost', () => onTrouble('The browser took WebGL away, so the base map is gone for now.'));
  map.on('webglcontextrestored', restyle);
  const stops = [useView.subscribe(follow), useBasemap.subscribe(restyle), useTheme.subscribe(restyle)];
  useBasemapPicture.setState({
    take() {
      if (container.style.visibility === 'hidden') return undefined;
      map.redraw();
      return { canvas: map.getCanvas(), credit: creditOf(map) };
    },
  });
  follow();
  restyle();
  return () => {
    useBasemapPicture.setState({ take: undefined });
    for (const stop of stops) stop();
    map.remove();
  };
}
