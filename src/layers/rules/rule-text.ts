import { textError } from '../../formats/errors.ts';
import { isGeoJson, readFeatures } from '../../formats/geojson/objects.ts';
import { interpretJson, strictJson } from '../../formats/json/interpret.ts';
import { scanJson } from '../../formats/json/parse.ts';
import { isRecord } from '../../formats/json/value.ts';
import type { Properties } from '../../formats/layer.ts';
import { readRules } from './read-rules.ts';
import type { Rules } from './rules.ts';

/** Reads a file of rules. */
export function readRulesText(text: string): Rules {
  const { value, end } = scanJson(text, 0);
  const rest = text.slice(end).search(/\S/);
  if (rest >= 0) throw textError(text, end + rest, 'there is more text after the rules.');
  return readRules(value);
}

export function writeRulesText(rules: Rules): string {
  return `${JSON.stringify({ version: 1, ...rules }, undefined, 2)}\n`;
}

/** The document that a text is, if it is GeoJSON and nothing else. A fault in it is reported with its line. */
export function geoJsonIn(text: string): Properties | undefined {
  const value = /^\s*\{/.test(text) ? strictJson(text) : undefined;
  if (!isRecord(value) || !isGeoJson(value)) return undefined;
  interpretJson(text, value, (document) => isRecord(document) && readFeatures(document));
  return value;
}
