// Turns what is drawn on a canvas into SVG, so that the picture comes from the very code that paints the screen.
import { escapeXml } from '../../../formats/xml/escape.ts';

const ANCHORS: Readonly<Record<string, string>> = { center: 'middle', right: 'end', end: 'end' };
const BASELINES: Readonly<Record<string, string>> = {
  middle: 'central',
  top: 'text-before-edge',
  bottom: 'text-after-edge',
};

function short(value: number): number {
  return Math.round(value * 100) / 100;
}

function rectangle(x: number, y: number, width: number, height: number, radius = 0): string {
  const r = Math.min(radius, Math.abs(width) / 2, Math.abs(height) / 2);
  const corner = (dx: number, dy: number): string => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
  const [w, h] = [short(width - 2 * r), short(height - 2 * r)];
  return `M${short(x + r)} ${short(y)}h${w}${corner(1, 1)}v${h}${corner(-1, 1)}h${-w}${corner(-1, -1)}v${-h}${corner(1, -1)}Z`;
}

/** A context whose drawing goes to `elements`. Its state, and the measuring of text, are those of the real one. */
export function recordingContext(real: CanvasRenderingContext2D, elements: string[]): CanvasRenderingContext2D {
  let path = '';
  const placing = (): string => {
    const matrix = real.getTransform();
    const opacity = real.globalAlpha < 1 ? ` opacity="${short(real.globalAlpha)}"` : '';
    return matrix.isIdentity ? opacity : `${opacity} transform="${matrix}"`;
  };
  const filling = (): string => `fill="${real.fillStyle}"${placing()}`;
  const stroking = (): string => {
    const dashes = real.getLineDash();
    const line = `stroke-width="${real.lineWidth}" stroke-linejoin="${real.lineJoin}" stroke-linecap="${real.lineCap}"`;
    return `fill="none" stroke="${real.strokeStyle}" ${line}${dashes.length > 0 ? ` stroke-dasharray="${dashes}"` : ''}${placing()}`;
  };
  const shape = (outline: string, paint: string): void => {
    if (outline) elements.push(`<path d="${outline}" ${paint}/>`);
  };
  const text = (words: string, x: number, y: number, paint: string): void => {
    const setting = `text-anchor="${ANCHORS[real.textAlign] ?? 'start'}" dominant-baseline="${BASELINES[real.textBaseline] ?? 'auto'}"`;
    elements.push(
      `<text x="${short(x)}" y="${short(y)}" style="font:${escapeXml(real.font)}" ${setting} ${paint}>${escapeXml(words)}</text>`,
    );
  };
  const add = (step: string): void => {
    path += step;
  };
  const lineTo = (x: number, y: number): void => add(`${path ? 'L' : 'M'}${short(x)} ${short(y)}`);

  const recorded: Record<string | symbol, unknown> = {
    beginPath() {
      path = '';
    },
    closePath: () => add(path && 'Z'),
    moveTo: (x: number, y: number) => add(`M${short(x)} ${short(y)}`),
    lineTo,
    // In two halves, because SVG draws nothing for an arc that ends where it starts.
    arc(x: number, y: number, radius: number, from: number, to: number) {
      lineTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
      for (const angle of [(from + to) / 2, to]) {
        add(`A${radius} ${radius} 0 0 1 ${short(x + radius * Math.cos(angle))} ${short(y + radius * Math.sin(angle))}`);
      }
    },
    rect: (...box: Parameters<typeof rectangle>) => add(rectangle(...box)),
    roundRect: (...box: Parameters<typeof rectangle>) => add(rectangle(...box)),
    fill: (rule?: string) => shape(path, `${rule === 'evenodd' ? 'fill-rule="evenodd" ' : ''}${filling()}`),
    stroke: () => shape(path, stroking()),
    fillRect: (...box: Parameters<typeof rectangle>) => shape(rectangle(...box), filling()),
    strokeRect: (...box: Parameters<typeof rectangle>) => shape(rectangle(...box), stroking()),
    fillText: (words: string, x: number, y: number) => text(words, x, y, filling()),
    strokeText: (words: string, x: number, y: number) => text(words, x, y, stroking()),
    drawImage(image: HTMLCanvasElement, x: number, y: number, width = image.width, height = image.height) {
      elements.push(
        `<image x="${x}" y="${y}" width="${width}" height="${height}" href="${image.toDataURL()}"${placing()}/>`,
      );
    },
  };
  return new Proxy(real, {
    get(target, name) {
      const member = Object.hasOwn(recorded, name) ? recorded[name] : Reflect.get(target, name);
      return typeof member === 'function' ? member.bind(target) : member;
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}
