import { vertexCount } from '../../geometry/traversal.ts';
import { onFindingsChange } from '../state/inspection.ts';
import { usePointing } from '../state/pointing.ts';
import { onWorkChange } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { paintLayers, paintOver, paintShapes, paintUnder } from './paint-scene.ts';
import { type Overlay, onRedraw } from './painter.ts';
import { currentScene, useScene } from './scene.ts';
import { resetCanvas, Surface } from './surface.ts';
import { useSystems } from './systems.ts';
import { useView, type View } from './view.ts';

/** Milliseconds of each frame that may go to repainting the layers, and to A, B and the result. */
const LAYER_BUDGET = 9;
const SHAPE_BUDGET = 12;
/** While the view is at rest a frame may take this many times as long, so that the picture is whole sooner. */
const AT_REST = 2.5;
/** Shapes with no more vertices than this in all are painted in every frame, which is quicker than caching them. */
const FEW_VERTICES = 4000;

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
    const light =
      [...shapes, ...previews].reduce((sum, { geometry }) => sum + vertexCount(geometry), 0) <= FEW_VERTICES;
    const looks = shapes.flatMap((s) => [
      s.picture ?? s.geometry,
      s.subject,
      s.faded,
      s.colouring,
      s.space.srid,
      s.space.prj,
    ]);
    const shapesDone = shapeSurface.update(
      view,
      sources(light ? [] : [...looks, ...previews]),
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
    context.save();
    if (light) Array.from(paintShapes(context, view, shapes, previews));
    else shapeSurface.drawOn(context, view);
    context.restore();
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
