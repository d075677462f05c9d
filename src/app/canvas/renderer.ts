import { onFindingsChange } from '../state/inspection.ts';
import { usePointing } from '../state/pointing.ts';
import { onWorkChange } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { frameOf } from './frame.ts';
import { paintGrid, paintGridLabels } from './grid.ts';
import { paintInSteps, paintOneInSteps } from './paint-geometry.ts';
import { paintShape } from './paint-shape.ts';
import { paintWorld } from './paint-world.ts';
import { mountedOverlays, type Overlay, onRedraw, type Painter } from './painter.ts';
import { cssColor } from './palette.ts';
import { currentScene, LAYER_STYLE, type Preview, type Shape, type ShownLayer, useScene } from './scene.ts';
import { resetCanvas, Surface } from './surface.ts';
import { useSystems } from './systems.ts';
import { lensOf, useView, type View } from './view.ts';

/** Milliseconds of each frame that may go to repainting the layers, and to A, B and the result. */
const LAYER_BUDGET = 9;
const SHAPE_BUDGET = 12;
/** While the view is at rest a frame may take this many times as long, so that the picture is whole sooner. */
const AT_REST = 2.5;

function* paintLayers(context: CanvasRenderingContext2D, view: View, layers: readonly ShownLayer[]): Generator<void> {
  const { world } = useScene.getState();
  if (world && view.mode === 'map') yield* paintWorld(context, view, world);
  for (const { layer, space, look } of layers) {
    const lens = lensOf(space, view);
    const { features } = layer;
    if (lens)
      yield* paintInSteps(
        context,
        lens,
        features.length,
        (i) => features[i].geometry,
        (i) => (look ? look.styleOf(i) : LAYER_STYLE),
      );
  }
}

function* paintShapes(
  context: CanvasRenderingContext2D,
  view: View,
  shapes: readonly Shape[],
  previews: readonly Preview[],
): Generator<void> {
  for (const shape of shapes) {
    const lens = lensOf(shape.space, view);
    if (lens) yield* paintShape(context, lens, previews.length > 0 ? { ...shape, fill: 0.06 } : shape);
  }
  for (const preview of previews) {
    const lens = lensOf(preview.space ?? 'a', view);
    if (lens) yield* paintOneInSteps(context, preview.geometry, lens, preview);
  }
}

function paintUnder(context: CanvasRenderingContext2D, view: View): void {
  if (view.mode !== 'plane') return;
  context.fillStyle = cssColor('canvas');
  context.fillRect(0, 0, view.size.width, view.size.height);
  paintGrid(context, frameOf(view.camera, view.size));
}

function paintOver(context: CanvasRenderingContext2D, view: View, overlays: readonly Overlay[]): void {
  if (view.mode === 'plane') paintGridLabels(context, frameOf(view.camera, view.size));
  const painter: Painter = { context, view, lensOf: (space) => lensOf(space, view) };
  for (const overlay of [...overlays, ...mountedOverlays]) {
    context.save();
    overlay(painter);
    context.restore();
  }
}

/** Paints the scene in steps on any context, without the cached pictures, for saving. */
export function* paintPicture(
  context: CanvasRenderingContext2D,
  view: View,
  overlays: readonly Overlay[],
): Generator<void> {
  const { layers, shapes, previews } = currentScene();
  paintUnder(context, view);
  context.save();
  yield* paintLayers(context, view, layers);
  yield* paintShapes(context, view, shapes, previews);
  context.restore();
  paintOver(context, view, overlays);
}

/**
 * Keeps a canvas showing the scene, until the answer is called. For programs that drive the page, the canvas has the
 * view in `data-view`, and `data-settled` while no painting is due.
 */
export function startRendering(canvas: HTMLCanvasElement, overlays: readonly Overlay[]): () => void {
  const context = canvas.getContext('2d');
  if (!context) return () => {};
  const [layerSurface, shapeSurface] = [new Surface(), new Surface()];
  let request: number | undefined;
  let lastView: View | undefined;

  const render = (): void => {
    request = undefined;
    const view = useView.getState();
    const { layers, shapes, previews } = currentScene();
    const { world } = useScene.getState();
    const haste = view === lastView ? AT_REST : 1;
    lastView = view;
    const setting = [useTheme.getState(), useSystems.getState(), devicePixelRatio];
    const sources = (items: unknown[]): unknown[] => (items.length > 0 ? [...items, ...setting] : []);
    const shapesDone = shapeSurface.update(
      view,
      sources([
        ...shapes.flatMap((s) => [s.picture ?? s.geometry, s.subject, s.faded, s.colouring, s.space.srid, s.space.prj]),
        ...previews,
      ]),
      (target, at) => paintShapes(target, at, shapes, previews),
      SHAPE_BUDGET * haste,
    );
    const layersDone = layerSurface.update(
      view,
      sources([
        ...(world ? [world] : []),
        ...layers.flatMap(({ layer, look, space }) => [layer.features, look, space.srid, space.prj]),
      ]),
      (target, at) => paintLayers(target, at, layers),
      LAYER_BUDGET * haste,
    );

    resetCanvas(context, view);
    paintUnder(context, view);
    layerSurface.drawOn(context, view);
    shapeSurface.drawOn(context, view);
    paintOver(context, view, overlays);
    canvas.dataset.view = JSON.stringify(view);
    if (shapesDone && layersDone) canvas.toggleAttribute('data-settled', request === undefined);
    else schedule();
  };
  const schedule = (): void => {
    canvas.removeAttribute('data-settled');
    request ??= requestAnimationFrame(render);
  };

  const stores = [useView, useScene, usePointing, useSystems, useTheme];
  const stops = [onWorkChange, onFindingsChange, onRedraw, ...stores.map((store) => store.subscribe)].map((on) =>
    on(schedule),
  );
  void document.fonts.ready.then(schedule);
  schedule();
  return () => {
    for (const stop of stops) stop();
    if (request !== undefined) cancelAnimationFrame(request);
  };
}
