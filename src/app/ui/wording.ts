const formats = new Map<number, Intl.NumberFormat>();

function withDigits(value: number, maximumSignificantDigits: number): string {
  const format = formats.get(maximumSignificantDigits) ?? new Intl.NumberFormat('en-US', { maximumSignificantDigits });
  formats.set(maximumSignificantDigits, format);
  return format.format(value);
}

/** A measure to so many significant digits. Coordinates are never rounded: show those with `String`. */
export function rounded(value: number, digits = 10): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return String(Number(value.toPrecision(digits)).toExponential());
  return withDigits(value, digits);
}

export function duration(milliseconds: number): string {
  if (milliseconds < 0.1) return 'under 0.1 ms';
  return milliseconds < 1000
    ? `${rounded(milliseconds, milliseconds < 10 ? 2 : 3)} ms`
    : `${rounded(milliseconds / 1000, 3)} s`;
}
