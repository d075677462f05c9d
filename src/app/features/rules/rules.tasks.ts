import type { Layer } from '../../../formats/layer.ts';
import type { Geometry } from '../../../geometry/types.ts';
import type { Findings } from '../../../layers/finding.ts';
import { checkRules } from '../../../layers/rules/check.ts';
import { geoJsonIn } from '../../../layers/rules/rule-text.ts';
import type { Rules } from '../../../layers/rules/rules.ts';
import { jsonSchema, openApiDocument, type SchemaOptions } from '../../../layers/rules/schema.ts';
import type { BreachKind } from '../../../layers/rules/shape-breaches.ts';

/** `text` is what the subject was read from. If that is GeoJSON, the document itself is checked. */
export function check({
  subject,
  text,
  rules,
}: {
  subject: Geometry | Layer;
  text?: string;
  rules: Rules;
}): Findings<BreachKind> {
  const geoJson = text === undefined ? undefined : geoJsonIn(text);
  return checkRules(geoJson ? { geoJson } : subject, rules);
}

export function schema({ rules, openApi, ...options }: { rules: Rules; openApi: boolean } & SchemaOptions): string {
  const text = JSON.stringify((openApi ? openApiDocument : jsonSchema)(rules, options), undefined, 2);
  // A position on one line keeps an example readable.
  return `${text.replace(/\[\n[-+\d.e,\s]+\]/g, (numbers) => `[${numbers.slice(1, -1).trim().replace(/\s+/g, ' ')}]`)}\n`;
}
