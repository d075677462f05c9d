import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { listenForInput } from '../canvas/input.ts';
import { paintPointing } from '../canvas/paint-pointing.ts';
import { startRendering } from '../canvas/renderer.ts';
import { useTool } from '../canvas/tool.ts';
import { useView } from '../canvas/view.ts';
import { Basemap } from '../map/basemap.tsx';
import { contributions } from './registry.ts';
import { Slot } from './slot.tsx';
import { StatusBar } from './status-bar.tsx';
import { Toolbar, ToolOptions } from './toolbar.tsx';
import './stage.css';

/** The canvas, with the map under it and the controls over it. */
export function Stage(): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const mode = useView((view) => view.mode);
  const cursor = useTool((state) => state.cursor);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      if (width > 0 && height > 0) useView.setState({ size: { width, height } });
    });
    if (surface.current) observer.observe(surface.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => (surface.current ? listenForInput(surface.current) : undefined), []);
  useEffect(() => {
    const overlays = [...contributions((feature) => feature.overlays), paintPointing];
    return canvas.current ? startRendering(canvas.current, overlays) : undefined;
  }, []);

  return (
    <div className="stage" data-mode={mode}>
      {mode === 'map' && <Basemap />}
      <div
        ref={surface}
        className="canvas"
        role="application"
        aria-label="Canvas"
        aria-describedby="canvas-keys"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
        tabIndex={0}
        style={{ cursor }}
      >
        <canvas ref={canvas} />
      </div>
      <p id="canvas-keys" hidden>
        Arrow keys pan, plus and minus zoom, F fits, and Space clicks in the middle.
      </p>
      <Slot name="stage" props={{}} />
      <Toolbar />
      <div className="stage-top">
        <ToolOptions />
        <div className="stage-plates">
          <Slot name="canvas" props={{}} />
        </div>
      </div>
      <StatusBar />
    </div>
  );
}
