import { create } from 'zustand';
import { recall, remember } from '../state/preferences.ts';

export type BasemapKind = 'outline' | 'streets' | 'custom';

export interface BasemapChoice {
  readonly kind: BasemapKind;
  /** A MapLibre style, or a template of raster tiles with {z}, {x} and {y}. */
  readonly url: string;
}

function recalled(): BasemapChoice {
  const kind = recall('basemap');
  return { kind: kind === 'streets' || kind === 'custom' ? kind : 'outline', url: recall('basemap-url') ?? '' };
}

/** Only the user's own click sets this, never a link: any kind but `outline` makes the page contact another host. */
export const useBasemap = create<BasemapChoice>(recalled);

/** Whether the choice comes to the bundled map, as the user's own does until it has an address. */
export function isOffline({ kind, url }: BasemapChoice): boolean {
  return kind === 'outline' || (kind === 'custom' && url === '');
}

export function chooseBasemap(choice: Partial<BasemapChoice>): void {
  useBasemap.setState(choice);
  remember('basemap', useBasemap.getState().kind);
  remember('basemap-url', useBasemap.getState().url);
}

/** While a map is shown, `take` draws it afresh. Its canvas can be read only until the present task ends. */
export const useBasemapPicture = create<{ take?(): { canvas: HTMLCanvasElement; credit: string } | undefined }>(
  () => ({}),
);
