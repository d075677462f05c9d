import { frameOf } from './frame.ts';
import { paintGrid, paintGridLabels } from './grid.ts';
import { paintInSteps, paintOneInSteps } from './paint-geometry.ts';
import { paintShape } from './paint-shape.ts';
import { paintWorld } from './paint-world.ts';
import { mountedOverlays, type Overlay, type Painter } from './painter.ts';
import { cssColor } from './palette.ts';
import { currentScene, LAYER_STYLE, type Preview, type Shape, type ShownLayer, useScene } from './scene.ts';
import { lensOf, type View } from './view.ts';

export function* paintLayers(
  context: CanvasRenderingContext2D,
  view: View,
  layers: readonly ShownLayer[],
): Generator<void> {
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

export function* paintShapes(
  context: CanvasRenderingContext2D,
  view: View,
  shapes: readonly Shape[],
  previews: readonly Preview[],
): Generator<void> {
  // What lies under a preview or a result steps back, or their colours would mix into mud.
  const fillOf = ({ subject, fill }: Shape): number | undefined => {
    if (previews.length > 0) return 0.06;
    return subject !== 'result' && shapes.some((other) => other.subject === 'result') ? 0.13 : fill;
  };
  for (const shape of shapes) {
    const lens = lensOf(shape.space, view);
    if (lens) yield* paintShape(context, lens, { ...shape, fill: fillOf(shape) });
  }
  for (const preview of previews) {
    const lens = lensOf(preview.space ?? 'a', view);
    if (lens) yield* paintOneInSteps(context, preview.geometry, lens, preview);
  }
}

export function paintUnder(context: CanvasRenderingContext2D, view: View): void {
  if (view.mode !== 'plane') return;
  context.fillStyle = cssColor('canvas');
  context.fillRect(0, 0, view.size.width, view.size.height);
  paintGrid(context, frameOf(view.camera, view.size));
}

export function paintOver(context: CanvasRenderingContext2D, view: View, overlays: readonly Overlay[]): void {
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
