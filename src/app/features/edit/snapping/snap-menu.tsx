import { Magnet } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../ui/button.tsx';
import { Checkbox, Field, NumberInput } from '../../../ui/controls.tsx';
import { Popover } from '../../../ui/popover.tsx';
import { useSnapping } from './settings.ts';

const TARGETS = [
  ['vertices', 'Vertices'],
  ['crossings', 'Crossings'],
  ['edges', 'Edges'],
  ['grid', 'Grid'],
] as const;

export function SnapMenu(): ReactNode {
  const settings = useSnapping();
  return (
    <Popover
      label="Snapping"
      side="right"
      align="end"
      trigger={<IconButton icon={Magnet} label="Snapping" side="right" />}
    >
      <div className="stack">
        <h2>Snap to</h2>
        <div>
          {TARGETS.map(([target, label]) => (
            <Checkbox key={target} checked={settings[target]} onChange={(on) => useSnapping.setState({ [target]: on })}>
              {label}
            </Checkbox>
          ))}
        </div>
        <Field label="Grid size">
          <NumberInput
            label="Grid size"
            placeholder="Follows the zoom"
            value={settings.gridSize}
            onChange={(size) =>
              useSnapping.setState(size > 0 ? { gridSize: size, grid: true } : { gridSize: undefined })
            }
            onClear={() => useSnapping.setState({ gridSize: undefined })}
          />
        </Field>
        <p className="faint">A, B and the shown layers all attract. Hold Alt to snap to nothing.</p>
      </div>
    </Popover>
  );
}
