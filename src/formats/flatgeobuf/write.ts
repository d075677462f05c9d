import { Builder } from 'flatbuffers';
import { Column as ColumnTable } from 'flatgeobuf/lib/mjs/flat-geobuf/column.js';
import { ColumnType } from 'flatgeobuf/lib/mjs/flat-geobuf/column-type.js';
import { Crs } from 'flatgeobuf/lib/mjs/flat-geobuf/crs.js';
import { Feature as FeatureTable } from 'flatgeobuf/lib/mjs/flat-geobuf/feature.js';
import { Geometry as GeometryTable } from 'flatgeobuf/lib/mjs/flat-geobuf/geometry.js';
import { Header } from 'flatgeobuf/lib/mjs/flat-geobuf/header.js';
import { isEmptyEnvelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { hasM, hasZ, mergeLayouts, sequenceLength, withLayout } from '../../geometry/sequence.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { ByteWriter } from '../bytes/writer.ts';
import type { Job, Prepared } from '../export/job.ts';
import { noIds, noRings, oneSystem, when } from '../export/losses.ts';
import { inRows } from '../export/rows.ts';
import type { Column } from '../export/survey.ts';
import { jsonText } from '../json/write.ts';
import { attributeOf, type Feature, type FieldType } from '../layer.ts';
import { typeNumber } from '../wkb/type-code.ts';

const MAGIC = Uint8Array.of(0x66, 0x67, 0x62, 3, 0x66, 0x67, 0x62, 0);
const COLUMN_TYPES: Readonly<Record<FieldType, ColumnType>> = {
  text: ColumnType.String,
  integer: ColumnType.Long,
  number: ColumnType.Double,
  boolean: ColumnType.Bool,
  date: ColumnType.DateTime,
  json: ColumnType.Json,
};

/** Without an index, which would need the features in another order. */
export function prepareFlatGeobuf(job: Job): Prepared {
  const { survey } = job;
  if (survey.columns.length > 0xffff) throw new TopobenchError('FlatGeobuf holds at most 65,535 fields.');
  const layout = [...survey.layouts].reduce(mergeLayouts, 'XY');
  const written = inRows(job, {
    head: [MAGIC, headerBytes(job, layout)],
    row: (feature) => featureBytes(feature, survey.columns, layout),
  });
  const losses = [
    ...noIds(job),
    ...noRings(job),
    ...oneSystem(job),
    ...when(
      survey.layouts.size > 1,
      `All features have the same ordinates in FlatGeobuf, so those that lack one of ${layout} get NaN for it.`,
    ),
    ...when(
      survey.traits.has('empty') || survey.traits.has('empty part'),
      'Most readers take an empty geometry or part in FlatGeobuf for a missing one.',
    ),
  ];
  return { losses, ...written };
}

function headerBytes({ layer, survey }: Job, layout: Layout): Uint8Array {
  const builder = new Builder();
  const name = builder.createString(layer.name);
  const columns = Header.createColumnsVector(
    builder,
    survey.columns.map((column) => {
      const columnName = builder.createString(column.name);
      ColumnTable.startColumn(builder);
      ColumnTable.addName(builder, columnName);
      ColumnTable.addType(builder, COLUMN_TYPES[column.type]);
      return ColumnTable.endColumn(builder);
    }),
  );
  const { srid, box } = survey;
  const envelope = isEmptyEnvelope(box)
    ? 0
    : Header.createEnvelopeVector(builder, [box.minX, box.minY, box.maxX, box.maxY]);
  const authority = srid === undefined ? 0 : builder.createString(srid > 32_767 ? 'ESRI' : 'EPSG');
  const wkt = srid === undefined && layer.prj ? builder.createString(layer.prj) : 0;
  const crs = authority || wkt ? Crs.createCrs(builder, authority, srid ?? 0, 0, 0, wkt, 0) : 0;
  const types = new Set(Array.from(survey.types, typeNumber));
  Header.startHeader(builder);
  Header.addName(builder, name);
  Header.addEnvelope(builder, envelope);
  Header.addGeometryType(builder, types.size === 1 ? [...types][0] : 0);
  Header.addHasZ(builder, hasZ(layout));
  Header.addHasM(builder, hasM(layout));
  Header.addColumns(builder, columns);
  Header.addFeaturesCount(builder, BigInt(survey.features));
  Header.addIndexNodeSize(builder, 0);
  Header.addCrs(builder, crs);
  builder.finishSizePrefixed(Header.endHeader(builder));
  return builder.asUint8Array();
}

function featureBytes(feature: Feature, columns: readonly Column[], layout: Layout): Uint8Array {
  const builder = new Builder();
  const geometry = feature.geometry ? addGeometry(builder, feature.geometry, layout) : 0;
  const bytes = propertyBytes(feature, columns);
  const properties = bytes.length > 0 ? builder.createByteVector(bytes) : 0;
  builder.finishSizePrefixed(FeatureTable.createFeature(builder, geometry, properties, 0));
  return builder.asUint8Array();
}

function propertyBytes(feature: Feature, columns: readonly Column[]): Uint8Array {
  const out = new ByteWriter();
  columns.forEach(({ name, type }, i) => {
    const value = attributeOf(feature, name);
    if (value === null) return;
    out.uint16(i);
    if (type === 'boolean') out.uint8(Number(value));
    else if (type === 'integer') out.int64(Number(value));
    else if (type === 'number') out.float64(Number(value));
    else {
      const text = new TextEncoder().encode(type === 'json' ? jsonText(value) : String(value));
      out.int32(text.length);
      out.bytes(text);
    }
  });
  return out.finish();
}

function addGeometry(builder: Builder, g: Geometry, layout: Layout): number {
  const type = typeNumber(g.type);
  if (g.type === 'MultiPolygon' || g.type === 'GeometryCollection') {
    const parts = GeometryTable.createPartsVector(
      builder,
      g.parts.map((part) => addGeometry(builder, part, layout)),
    );
    return GeometryTable.createGeometry(builder, 0, 0, 0, 0, 0, 0, type, parts);
  }
  const paths: Sequence[] = [];
  const ends: number[] = [];
  forEachSequence(g, (coordinates) => {
    paths.push(withLayout(coordinates, layout));
    ends.push((ends.at(-1) ?? 0) + sequenceLength(coordinates));
  });
  const count = ends.at(-1) ?? 0;
  // A vector is written from its end.
  const vector = (first: number, width: number): number => {
    builder.startVector(8, count * width, 8);
    for (const { values, dimension } of paths.toReversed()) {
      for (let i = values.length - dimension + first; i >= 0; i -= dimension) {
        for (let k = width - 1; k >= 0; k--) builder.writeFloat64(values[i + k]);
      }
    }
    return builder.endVector();
  };
  const hasEnds = g.type === 'Polygon' || g.type === 'MultiLineString';
  const endsVector = hasEnds ? GeometryTable.createEndsVector(builder, ends) : 0;
  const [xy, z, m] = [vector(0, 2), hasZ(layout) ? vector(2, 1) : 0, hasM(layout) ? vector(layout.length - 1, 1) : 0];
  return GeometryTable.createGeometry(builder, endsVector, xy, z, m, 0, 0, type, 0);
}
