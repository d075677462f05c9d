// A shapefile holds one kind of shape, so a mixed layer becomes up to three.
import { Zip, ZipDeflate } from 'fflate';
import { TopobenchError } from '../../geometry/errors.ts';
import { hasM, hasZ, mergeLayouts, sequenceLength } from '../../geometry/sequence.ts';
import { dimension, primitives } from '../../geometry/traversal.ts';
import type { Layout, Primitive, Sequence } from '../../geometry/types.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { type Chunk, inBlocks } from '../export/chunks.ts';
import type { Job, Prepared } from '../export/job.ts';
import { noIds, noRings, oneSystem, when } from '../export/losses.ts';
import { repeatable } from '../files/stream.ts';
import type { Feature } from '../layer.ts';
import { loadSystems } from '../prj/table.ts';
import { counted, listed } from '../text/wording.ts';
import { planTable } from './dbf-write.ts';
import { assembleByDirection } from './rings.ts';
import { contentSizes, HEADER_BYTES, type ShapeKind, shapeTypeCode } from './shape-types.ts';
import { fileHeader, pathsOf, Ranges, recordContent, shapeTypeFor, wordPair } from './shape-write.ts';

const GROUP_NAMES = ['points', 'lines', 'polygons'];
/** Offsets count pairs of bytes in 31 bits, and the zip's sizes have 32. */
const LARGEST_FILE = 2 ** 32 - 2;

/** One shapefile: the parts of one dimension, of every feature that has some. */
interface Group {
  readonly dimension: number;
  kind: ShapeKind;
  /** The bytes of each record's content. */
  readonly sizes: number[];
  readonly ranges: Ranges;
}

export async function prepareShapefile(job: Job): Promise<Prepared> {
  const { layer, survey } = job;
  const layout = [...survey.layouts].reduce(mergeLayouts, 'XY');
  const table = planTable(job);
  const { groups, turned, regrouped } = inspect(job);
  const row = survey.srid === undefined ? undefined : (await loadSystems()).get(survey.srid);
  const prj = row?.esriWkt || (survey.srids.size > 1 ? undefined : layer.prj);

  const parts = groups.flatMap((group) => {
    const { kind, sizes, ranges } = group;
    const members = repeatable(() => membersOf(layer.features, group.dimension, group === groups[0]));
    const type = shapeTypeFor(kind, layout);
    for (const { parts: shape } of members) {
      const paths = pathsOf(shape, layout);
      for (const path of paths) ranges.add(path);
      const vertices = paths.reduce((sum, path) => sum + sequenceLength(path), 0);
      sizes.push(paths.length === 0 ? 4 : contentSizes(type, paths.length, vertices)[hasM(layout) ? 1 : 0]);
    }
    const size = sizes.reduce((sum, each) => sum + 8 + each, HEADER_BYTES);
    if (size > LARGEST_FILE)
      throw new TopobenchError('A shapefile holds at most 4 GB of shapes. Write FlatGeobuf instead.');
    const shp = repeatable(function* () {
      yield fileHeader(size, shapeTypeCode(type), ranges);
      let number = 0;
      for (const { parts: shape } of members) {
        yield wordPair(number + 1, sizes[number++] / 2);
        yield recordContent(pathsOf(shape, layout), kind, layout);
      }
    });
    const shx = repeatable(function* () {
      yield fileHeader(HEADER_BYTES + 8 * sizes.length, shapeTypeCode(type), ranges);
      let offset = HEADER_BYTES;
      for (const each of sizes) {
        yield wordPair(offset / 2, each / 2);
        offset += 8 + each;
      }
    });
    const dbf = repeatable(() => table.write(members, sizes.length)[Symbol.iterator]());
    const stem = groups.length > 1 ? `_${GROUP_NAMES[group.dimension]}` : '';
    const files = Object.entries<Iterable<Chunk>>({ shp, shx, dbf, cpg: ['UTF-8'], ...(prj ? { prj: [prj] } : {}) });
    return files.map(([extension, chunks]) => ({ suffix: `${stem}.${extension}`, chunks }));
  });

  const { traits, types, layouts } = survey;
  const lacksZ = hasZ(layout) && (traits.has('missing z') || [...layouts].some((each) => !hasZ(each)));
  const losses = [
    ...when(
      groups.length > 1,
      `A shapefile holds one type of geometry, so there is one each for the ${listed(groups.map((group) => GROUP_NAMES[group.dimension]))}.`,
    ),
    ...when(types.has('GeometryCollection'), 'A shapefile has no collections, so their parts are gathered by type.'),
    ...when(types.has('Point') && groups[0].kind === 'multipoint', 'Points among multipoints become multipoints.'),
    ...when(
      traits.has('empty') || traits.has('empty part'),
      'Empty geometries become null shapes, and empty parts are left out.',
    ),
    ...when(
      turned > 0,
      `Rings are reversed in ${counted(turned, 'feature')}, because a shapefile's shells run clockwise and its holes anticlockwise.`,
    ),
    ...when(
      regrouped > 0,
      `A shapefile does not say which shell a hole belongs to, so ${counted(regrouped, 'invalid feature')} will read back with the rings grouped otherwise.`,
    ),
    ...when(
      hasM(layout) && (traits.has('missing m') || layouts.size > 1),
      'A missing M is written as "no data", and a shape with Z but no M at all reads back without M.',
    ),
    ...when(lacksZ, 'Every vertex needs a Z if one has it, so those without get 0.'),
    ...when(
      traits.has('non-finite'),
      'NaN and infinite coordinates are written, but a shapefile must not have them, and readers may refuse it.',
    ),
    ...when(survey.srid !== undefined && !prj, `SRID ${survey.srid} has no known definition, so there is no .prj.`),
    ...oneSystem(job),
    ...noRings(job),
    ...noIds(job),
    ...table.losses,
  ];
  const name = layer.name.replace(/[\p{Cc}/\\:*?"<>|]|^\./gu, '_').slice(0, 100) || 'layer';
  return { losses, parts, chunks: repeatable(() => zipped(name, parts)) };
}

/** Features without any shape go in the first group. */
function* membersOf(
  features: Iterable<Feature>,
  wanted: number,
  takesNulls: boolean,
): Generator<Feature & { parts: Primitive[] }> {
  for (const feature of features) {
    const all = feature.geometry ? primitives(feature.geometry) : [];
    const parts = all.filter((part) => dimension(part) === wanted);
    if (parts.length > 0 || (takesNulls && all.length === 0)) yield { ...feature, parts };
  }
}

function inspect({ layer, survey }: Job): { groups: Group[]; turned: number; regrouped: number } {
  const kinds = new Map<number, ShapeKind>();
  let [turned, regrouped] = [0, 0];
  for (const { geometry } of layer.features) {
    const parts = geometry ? primitives(geometry) : [];
    const points = parts.filter((part) => part.type === 'Point').length;
    if (points > 0)
      kinds.set(0, points > 1 || survey.types.has('MultiPoint') ? 'multipoint' : (kinds.get(0) ?? 'point'));
    if (parts.some((part) => dimension(part) === 1)) kinds.set(1, 'line');
    const polygons = parts.filter((part) => part.type === 'Polygon');
    if (polygons.length === 0) continue;
    kinds.set(2, 'polygon');
    if (polygons.some(({ rings }) => rings.some((ring, i) => ringOrientation(ring) === (i === 0 ? 1 : -1)))) turned++;
    const layout = polygons.reduce((merged: Layout, each) => mergeLayouts(merged, each.layout), 'XY');
    const counts = (all: readonly { rings: readonly Sequence[] }[]): string =>
      all.map(({ rings }) => rings.filter(({ values }) => values.length > 0).length).join();
    if (counts(assembleByDirection(pathsOf(polygons, layout), layout).geometry.parts) !== counts(polygons)) regrouped++;
  }
  if (kinds.size === 0) kinds.set(0, 'point');
  const groups = Array.from(
    kinds,
    ([each, kind]): Group => ({ dimension: each, kind, sizes: [], ranges: new Ranges() }),
  );
  return { groups: groups.sort((a, b) => a.dimension - b.dimension), turned, regrouped };
}

function* zipped(name: string, parts: NonNullable<Prepared['parts']>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let packed = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed += chunk.length;
    ready.push(chunk);
  });
  for (const { suffix, chunks } of parts) {
    const entry = new ZipDeflate(name + suffix, { level: 1 });
    zip.add(entry);
    let size = 0;
    for (const block of inBlocks(chunks)) {
      size += block.length;
      if (Math.max(size, packed) > LARGEST_FILE)
        throw new TopobenchError('A zip holds at most 4 GB. Write loose files, by naming a .shp.');
      entry.push(block);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
