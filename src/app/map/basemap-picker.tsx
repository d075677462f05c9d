import { Globe } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '../ui/button.tsx';
import { Segmented, TextInput } from '../ui/controls.tsx';
import { Popover } from '../ui/popover.tsx';
import { type BasemapKind, chooseBasemap, useBasemap } from './basemap-choice.ts';

const KINDS = [
  { value: 'outline', label: 'Offline' },
  { value: 'streets', label: 'Streets' },
  { value: 'custom', label: 'Your own' },
] as const;

const NOTES: Record<BasemapKind, string> = {
  outline: 'Land and borders at 1:50 million. They come with the page and need no network.',
  streets: 'Tiles come from OpenStreetMap, which sees the area you look at but none of your geometry.',
  custom: 'A MapLibre style, or raster tiles with {z}, {x} and {y}. That server sees the area you look at.',
};

export function BasemapPicker(): ReactNode {
  const { kind, url } = useBasemap();
  const [draft, setDraft] = useState(url);
  const usable = /^https?:\/\/\S+$/i.test(draft.trim());
  return (
    <Popover
      label="Base map"
      side="top"
      align="end"
      trigger={<IconButton small icon={Globe} label="Base map" side="top" />}
    >
      <div className="stack">
        <Segmented
          label="Kind of base map"
          value={kind}
          options={KINDS}
          onChange={(next) => chooseBasemap({ kind: next })}
        />
        {kind === 'custom' && (
          <form
            className="row"
            onSubmit={(event) => {
              event.preventDefault();
              chooseBasemap({ url: draft.trim() });
            }}
          >
            <TextInput
              label="Style or tile URL"
              placeholder="https://…/{z}/{x}/{y}.png"
              value={draft}
              onChange={setDraft}
            />
            <Button type="submit" disabled={!usable}>
              Use
            </Button>
          </form>
        )}
        <p className="faint">{NOTES[kind]}</p>
      </div>
    </Popover>
  );
}
