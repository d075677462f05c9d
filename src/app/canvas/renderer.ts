import { vertexCount } from '../../geometry/traversal.ts';
import { onFindingsChange } from '../state/inspection.ts';
import { usePointing } from '../state/pointing.ts';
import { onWorkChange } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { nextTask } from '../ui/next-task.ts';
import { paintLayers, paintOver, paintShapes, paintUnder } from './paint-scene.ts';
import { type Overlay, onRedraw } from './painter.ts';
import { currentScene, useScene } from './scene.ts';
import { resetCanvas, Surface } from './surface.ts';
import { useSystems } from './systems.ts';
import { useView, type View } from './view.ts';

/** Milliseconds of each frame that may go to repainting the layers, and to A, B and the result. */
const LAYER_BUDGET = 9;
const SHAPE_BUDGET = 12;
/** While nothing changes, repainting goes on between frames, and its progress is shown after so many milliseconds. */
const SHOWING_INTERVAL = 150;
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
  let isWorking = false;
  let isStopped = false;

  /** Works on the cached pictures, and answers whether they are up to date and whether the shapes have none. */
  const advance = (): { done: boolean; light: boolean } => {
    const view = useView.getState();
    const { layers, shapes, previews } = currentScene();
    const { world } = useScene.getState();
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
      SHAPE_BUDGET,
    );
    const layersDone = layerSurface.update(
      view,
      sources([
        ...(world ? [world] : []),
        ...layers.flatMap(({ layer, look, space }) => [layer.features, look, space.srid, space.prj]),
      ]),
      (target, at) => paintLayers(target, at, layers),
      LAYER_BUDGET,
    );
    return { done: shapesDone && layersDone, light };
  };
  const workBetweenFrames = async (): Promise<void> => {
    isWorking = true;
    const until = performance.now() + SHOWING_INTERVAL;
    do await nextTask();
    while (!isStopped && request === undefined && !advance().done && performance.now() < until);
    isWorking = false;
    if (!isStopped) schedule();
  };
  const render = (): void => {
    request = undefined;
    const { done, light } = advance();
    const view = useView.getState();
    const { shapes, previews } = currentScene();
    resetCanvas(context, view);
    paintUnder(context, view);
    layerSurface.drawOn(context, view);
    context.save();
    if (light) Array.from(paintShapes(context, view, shapes, previews));
    else shapeSurface.drawOn(context, view);
    context.restore();
    paintOver(context, view, overlays);
    canvas.dataset.view = JSON.stringify(view);
    if (done) canvas.toggleAttribute('data-settled', request === undefined);
    else if (view !== lastView) schedule();
    else if (!isWorking) void workBetweenFrames();
    lastView = view;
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
    isStopped = true;
    for (const stop of stops) stop();
    if (request !== undefined) cancelAnimationFrame(request);
  };
}
