import { useTheme } from '../state/theme.ts';

const COLORS = [
  'a',
  'b',
  'result',
  'problem',
  'layer',
  'highlight',
  'warning',
  'text',
  'text-faint',
  'surface',
  'surface-raised',
  'canvas',
  'grid',
  'grid-strong',
  'sea',
  'land',
  'boundary',
] as const;

/** The name of a design token, or any colour as `#rrggbb`. */
export type Color = (typeof COLORS)[number] | `#${string}`;

let values = new Map<string, string>();
useTheme.subscribe(() => {
  values = new Map();
});

/** The build shortens `#ffffff` to `#fff`. */
function spelledOut(hex: string): string {
  return hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
}

/** A colour in the current theme, as `#rrggbb`. */
export function cssColor(color: Color): string {
  if (values.size === 0) {
    const style = getComputedStyle(document.documentElement);
    for (const name of COLORS) values.set(name, spelledOut(style.getPropertyValue(`--${name}`)));
  }
  return values.get(color) ?? color;
}

export const LABEL_FONT = '500 11px "Inter Variable", system-ui, sans-serif';
