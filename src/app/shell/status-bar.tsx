import { Eye, Minus, Plus, Scan } from 'lucide-react';
import type { ReactNode } from 'react';
import { ulp } from '../canvas/camera.ts';
import { useCursor } from '../canvas/input.ts';
import { fitAll, setViewMode, zoomBy } from '../canvas/navigation.ts';
import { EARTH_RADIUS } from '../canvas/projection.ts';
import { roundedPlace, roundStep } from '../canvas/rounding.ts';
import { lensOf, useView, type View } from '../canvas/view.ts';
import { BasemapPicker } from '../map/basemap-picker.tsx';
import { usePointing } from '../state/pointing.ts';
import { IconButton } from '../ui/button.tsx';
import { Segmented } from '../ui/controls.tsx';
import { rounded } from '../ui/wording.ts';
import { CommandMenu } from './command-menu.tsx';

const MODES = [
  { value: 'plane', label: 'Plane' },
  { value: 'map', label: 'Map' },
] as const;
const SHORTEST_BAR = 32;
const METRIC = [
  [1e3, 'km'],
  [1, 'm'],
  [1e-3, 'mm'],
  [1e-6, 'µm'],
  [1e-9, 'nm'],
] as const;

/** A round length and the pixels that it spans in the middle of the view. */
function scaleBar({ mode, camera }: View): { pixels: number; text: string } {
  const pixel = 1 / camera.scale / (mode === 'map' ? Math.cosh(camera.y / EARTH_RADIUS) : 1);
  const finest = Math.max(ulp(camera.x), ulp(camera.y));
  if (mode === 'plane' && finest / pixel > 8 && finest / pixel < 300) return { pixels: finest / pixel, text: '1 ulp' };
  const { step } = roundStep(SHORTEST_BAR * pixel);
  if (mode === 'plane') return { pixels: step / pixel, text: rounded(step) };
  const [size, unit] = METRIC.find(([least]) => step >= least) ?? METRIC[4];
  return { pixels: step / pixel, text: `${rounded(step / size)} ${unit}` };
}

function Readout(): ReactNode {
  const view = useView();
  const pointer = useCursor((cursor) => cursor.pointer);
  const lens = lensOf(usePointing((pointing) => pointing.active));
  const { pixels, text } = scaleBar(view);
  const place = pointer && lens && roundedPlace(lens, pointer);
  return (
    <div className="readout plate row">
      <span className="scale-bar" style={{ width: pixels }} />
      <span className="scale-text">{text}</span>
      {place?.every(Number.isFinite) && <span className="cursor-place mono truncate">{place.join('  ')}</span>}
    </div>
  );
}

export function StatusBar(): ReactNode {
  const mode = useView((view) => view.mode);
  return (
    <div className="status-bar row">
      <Readout />
      <span className="grow" />
      <div className="plate row">
        <IconButton small icon={Minus} label="Zoom out" shortcut="-" side="top" onClick={() => zoomBy(1 / 2)} />
        <IconButton small icon={Plus} label="Zoom in" shortcut="+" side="top" onClick={() => zoomBy(2)} />
        <IconButton
          small
          icon={Scan}
          label="Fit"
          hint="Fit everything in view"
          shortcut="F"
          side="top"
          onClick={fitAll}
        />
        <CommandMenu name="display" align="end" trigger={<IconButton small icon={Eye} label="Display" side="top" />} />
        {mode === 'map' && <BasemapPicker />}
        <Segmented label="View" value={mode} options={MODES} onChange={setViewMode} />
      </div>
    </div>
  );
}
