// One pass over a layer, to learn all that a writer must know before it starts.
import { type Envelope, emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import { isCollection, isEmpty, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, GeometryType, Layout, Sequence } from '../../geometry/types.ts';
import { guardText } from '../csv/formula-guard.ts';
import type { FeatureSource } from '../files/stream.ts';
import { jsonText, numberText } from '../json/write.ts';
import { type Field, type FieldType, typeOf, type Value, widen } from '../layer.ts';
import { fitsXml } from '../xml/escape.ts';

/** A field with the type that its values have, whatever was declared. */
export interface Column extends Field {
  /** The UTF-8 bytes of the longest value as text. */
  width: number;
  type: FieldType;
  /** What some of its values are like. */
  readonly traits: Set<'empty' | 'padded' | 'control' | 'non-ascii' | 'non-finite' | 'formula' | 'not a date'>;
}

export interface Survey {
  features: number;
  withoutGeometry: number;
  hasIds: boolean;
  readonly columns: Column[];
  /** Of whole geometries. */
  readonly types: Set<GeometryType>;
  /** Of parts too, as are the layouts. */
  readonly traits: Set<
    'ring' | 'empty' | 'empty part' | 'empty ring' | 'non-finite' | 'missing z' | 'missing m' | 'uniform collection'
  >;
  readonly layouts: Set<Layout>;
  readonly srids: Set<number | undefined>;
  /** That of the layer, or the one that all its geometries have. */
  srid: number | undefined;
  readonly box: Envelope;
  /** The geometry with the most vertices. */
  largest?: Geometry;
}

/** `found` is the type of the values so far. */
interface Entry {
  readonly column: Column;
  found?: FieldType;
}

/** A survey that more features can be added to. */
export interface Tally extends Omit<Survey, 'columns'> {
  readonly columns: Map<string, Entry>;
  mostVertices: number;
}

/** A value in a format that has only text for it. */
export function valueText(value: Value): string {
  if (typeof value === 'number') return numberText(value);
  return typeof value === 'object' ? (value === null ? '' : jsonText(value)) : String(value);
}

export function tallyFeatures(layer: FeatureSource): Tally {
  const columns = new Map<string, Entry>();
  const survey: Tally = {
    features: 0,
    withoutGeometry: 0,
    hasIds: false,
    columns,
    mostVertices: 0,
    types: new Set(),
    traits: new Set(),
    layouts: new Set(),
    srids: new Set(),
    srid: layer.srid,
    box: emptyEnvelope(),
  };
  const add = (name: string, type: FieldType): Entry => {
    const entry: Entry = { column: { name, type, width: 0, traits: new Set() } };
    columns.set(name, entry);
    return entry;
  };
  for (const { name, type } of layer.fields ?? []) add(name, type);
  for (const { geometry, properties, id } of layer.features) {
    survey.features++;
    survey.hasIds ||= id !== undefined;
    if (geometry) {
      const vertices = vertexCount(geometry);
      if (vertices > survey.mostVertices) [survey.largest, survey.mostVertices] = [geometry, vertices];
      survey.types.add(geometry.type);
      survey.srids.add(geometry.srid ?? layer.srid);
      surveyGeometry(geometry, survey, isEmpty(geometry) ? 'empty' : 'empty part');
    } else survey.withoutGeometry++;
    for (const name of Object.keys(properties)) {
      const entry = columns.get(name) ?? add(name, 'text');
      const value = properties[name] ?? null;
      if (value === null) continue;
      entry.found = widen(entry.found ?? typeOf(value), typeOf(value));
      surveyValue(value, entry.column);
    }
  }
  return survey;
}

export function surveyOf(tally: Tally): Survey {
  const { srids } = tally;
  const columns = Array.from(tally.columns.values(), ({ column, found }) => {
    const keeps = (column.type === 'date' && found === 'text') || (column.type === 'number' && found === 'integer');
    return found && !keeps ? { ...column, type: found } : column;
  });
  return { ...tally, columns, srid: srids.size === 0 ? tally.srid : srids.size === 1 ? [...srids][0] : undefined };
}

function surveyGeometry(g: Geometry, survey: Tally, emptiness: 'empty' | 'empty part'): void {
  const { traits } = survey;
  if (g.type === 'LinearRing') traits.add('ring');
  if (isEmpty(g)) traits.add(emptiness);
  if (g.type !== 'GeometryCollection' || g.parts.length === 0) survey.layouts.add(g.layout);
  if (isCollection(g)) {
    const [first] = g.parts;
    if (
      g.type === 'GeometryCollection' &&
      first &&
      !isCollection(first) &&
      g.parts.every(({ type }) => type === first.type)
    ) {
      traits.add('uniform collection');
    }
    for (const part of g.parts) surveyGeometry(part, survey, emptiness);
    return;
  }
  for (const coordinates of g.type === 'Polygon' ? g.rings : [g.coordinates]) {
    if (coordinates.values.length === 0) traits.add(emptiness);
    if (coordinates.values.length === 0 && g.type === 'Polygon') traits.add('empty ring');
    surveySequence(coordinates, survey);
  }
}

function surveySequence(coordinates: Sequence, { box, traits }: Tally): void {
  const { values, dimension, measures } = coordinates;
  extendEnvelope(box, coordinates);
  for (let i = 0; i < values.length; i += dimension) {
    if (values[i] * 0 + values[i + 1] * 0 !== 0) traits.add('non-finite');
    if (measures === 1 && Number.isNaN(values[i + dimension - 1])) traits.add('missing m');
    if (dimension - measures === 3 && values[i + 2] * 0 !== 0) traits.add('missing z');
  }
}

function surveyValue(value: Value, column: Column): void {
  const { traits } = column;
  const text = valueText(value);
  const isAscii = !/[^\0-\x7f]/.test(text);
  column.width = Math.max(column.width, isAscii ? text.length : new TextEncoder().encode(text).length);
  if (!isAscii) traits.add('non-ascii');
  if (typeof value === 'number' && !Number.isFinite(value)) traits.add('non-finite');
  if (typeof value !== 'string') return;
  if (text === '') traits.add('empty');
  if (text !== text.trim()) traits.add('padded');
  if (!fitsXml(text)) traits.add('control');
  if (guardText(text) !== text) traits.add('formula');
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) traits.add('not a date');
}
