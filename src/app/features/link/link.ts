/**
 * The fields of a fragment such as `#a=POINT%20(1%202)&op=buffer&distance=3`. Programs write a space as `%20` or as
 * `+`, so a plus is a space unless the value has another kind of space or the plus is an exponent's.
 */
export function readFragment(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of fragment.replace(/^#/, '').split('&')) {
    const split = field.indexOf('=');
    if (split < 0) continue;
    const raw = field.slice(split + 1);
    const spaced = /%20| /.test(raw) ? raw : raw.replace(/(?<![\d.]e)\+/gi, ' ');
    // This decodes as `decodeURIComponent` does, but leaves a stray percent sign as it is.
    fields.set(field.slice(0, split), new URLSearchParams(`v=${spaced.replaceAll('+', '%2B')}`).get('v') ?? '');
  }
  return fields;
}
