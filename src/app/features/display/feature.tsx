import { ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Colouring, useScene } from '../../canvas/scene.ts';
import type { Command, Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { IconButton } from '../../ui/button.tsx';
import { type Display, toggleDisplay, useDisplay } from './settings.ts';

const Revealing = lazyPart(async () => (await import('./reveal/on-canvas.ts')).Revealing);
const GapList = lazyPart(async () => (await import('./reveal/gap-list.tsx')).GapList);
const Annotating = lazyPart(async () => (await import('./annotating.tsx')).Annotating);

function SwitchedOn(): ReactNode {
  const { reveal, ...annotations } = useDisplay();
  return (
    <>
      {reveal && <Revealing />}
      {Object.values(annotations).some(Boolean) && <Annotating />}
    </>
  );
}

function Gaps(): ReactNode {
  return useDisplay((display) => display.reveal) && <GapList />;
}

function RevealButton(): ReactNode {
  return (
    <IconButton
      icon={ScanSearch}
      label="Reveal topology"
      hint="Reveal topology: draw apart what is too close to see"
      shortcut="Shift+R"
      side="right"
      aria-pressed={useDisplay((display) => display.reveal)}
      onClick={() => toggleDisplay('reveal')}
    />
  );
}

function displaySwitch(name: keyof Display, title: string, shortcut: string): Command {
  const checked = (): boolean => useDisplay.getState()[name];
  return {
    id: `display-${name}`,
    title,
    group: 'Display',
    menu: 'display',
    shortcuts: [shortcut],
    checked,
    run: () => toggleDisplay(name),
  };
}

function colouringSwitch(colouring: Colouring, title: string, shortcut: string): Command {
  const checked = (): boolean => useScene.getState().colouring === colouring;
  const run = (): void => useScene.setState({ colouring: checked() ? undefined : colouring });
  return { id: `colour-by-${colouring}`, title, group: 'Colour', menu: 'display', shortcuts: [shortcut], checked, run };
}

export const feature: Feature = {
  order: 18,
  parts: {
    toolbar: [{ order: 10, Component: RevealButton }],
    side: [{ order: 5, Component: Gaps }],
    canvas: [{ order: 20, Component: SwitchedOn }],
  },
  commands: [
    displaySwitch('reveal', 'Reveal topology', 'Shift+R'),
    displaySwitch('numbers', 'Vertex numbers', '1'),
    displaySwitch('coordinates', 'Coordinates', '2'),
    displaySwitch('arrows', 'Direction arrows', '3'),
    displaySwitch('starts', 'Start points', '4'),
    colouringSwitch('part', 'Colour by part', '5'),
    colouringSwitch('ring', 'Colour by shell and hole', '6'),
  ],
};
