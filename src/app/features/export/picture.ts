import { TopobenchError } from '../../../geometry/errors.ts';
import { paintPicture } from '../../canvas/paint-scene.ts';
import { cssColor, LABEL_FONT } from '../../canvas/palette.ts';
import { useView, type View } from '../../canvas/view.ts';
import { useBasemapPicture } from '../../map/basemap-choice.ts';
import { contributions } from '../../shell/registry.ts';
import { download } from '../../ui/download.ts';
import { withProgress } from '../../ui/toast.tsx';
import { recordingContext } from './svg-recorder.ts';

/** A PNG has twice the view's pixels each way, so that it is sharp on any screen. */
const PNG_SCALE = 2;
/** Milliseconds of painting between pauses that keep the page responsive. */
const SLICE = 30;

export async function savePicture(kind: 'SVG' | 'PNG'): Promise<void> {
  await withProgress('Drawing the picture', async ({ signal }) => {
    const view = useView.getState();
    const { width, height } = view.size;
    const canvas = document.createElement('canvas');
    if (kind === 'PNG') Object.assign(canvas, { width: width * PNG_SCALE, height: height * PNG_SCALE });
    const context = canvas.getContext('2d');
    if (!context) throw new TopobenchError('The browser has no room for the picture.');

    if (kind === 'PNG') {
      context.scale(PNG_SCALE, PNG_SCALE);
      await paint(context, view, signal);
      const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      if (!file) throw new TopobenchError('The browser could not encode the picture.');
      return download('view.png', file);
    }
    const elements = [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    ];
    await paint(recordingContext(context, elements), view, signal);
    return download('view.svg', new Blob([elements.join('\n'), '\n</svg>\n'], { type: 'image/svg+xml' }));
  });
}

async function paint(context: CanvasRenderingContext2D, view: View, signal: AbortSignal): Promise<void> {
  const { width, height } = view.size;
  const map = view.mode === 'map' ? useBasemapPicture.getState().take?.() : undefined;
  if (view.mode === 'map') {
    context.fillStyle = cssColor('sea');
    context.fillRect(0, 0, width, height);
  }
  if (map) context.drawImage(map.canvas, 0, 0, width, height);
  let pause = performance.now() + SLICE;
  for (const _ of paintPicture(
    context,
    view,
    contributions((feature) => feature.overlays),
  )) {
    if (performance.now() < pause) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    pause = performance.now() + SLICE;
  }
  if (!map) return;
  Object.assign(context, { font: LABEL_FONT, textAlign: 'right', fillStyle: cssColor('text-faint') });
  context.fillText(map.credit, width - 6, height - 6);
}
