import { TopobenchError } from '../../geometry/errors.ts';
import { ByteWriter } from '../bytes/writer.ts';
import type { Job } from '../export/job.ts';
import { inColumns, nestedAsText, renamedColumns, when } from '../export/losses.ts';
import { type Column, valueText } from '../export/survey.ts';
import { attributeOf, type Feature, type Value } from '../layer.ts';

const NAME_BYTES = 10;
const TEXT_BYTES = 254;
const MOST_FIELDS = 2046;
const utf8 = new TextEncoder();

interface Cell {
  readonly letter: 'C' | 'N' | 'L' | 'D';
  readonly width: number;
  readonly decimals: number;
}

/** Cuts text to a number of UTF-8 bytes, between characters. */
function cut(text: string, bytes: number): string {
  return text.slice(0, utf8.encodeInto(text, new Uint8Array(bytes)).read);
}

/** Names of at most ten bytes, distinct whatever their case. Those that fit are given out first. */
function shortNames(columns: readonly Column[]): string[] {
  const taken = new Set<string>();
  const names: string[] = [];
  const wanted = columns.map(({ name }) => name.replace(/\p{Cc}/gu, '_').trim() || 'field');
  const order = Array.from(wanted.keys()).sort(
    (a, b) => Number(cut(wanted[a], NAME_BYTES) !== wanted[a]) - Number(cut(wanted[b], NAME_BYTES) !== wanted[b]),
  );
  for (const i of order) {
    let name = cut(wanted[i], NAME_BYTES).trim();
    for (let n = 1; taken.has(name.toLowerCase()); n++)
      name = `${cut(wanted[i], NAME_BYTES - 1 - String(n).length)}_${n}`;
    taken.add(name.toLowerCase());
    names[i] = name;
  }
  return names;
}

/** Numbers are written with every digit, so the decimals only tell readers that they are not integers. */
function cellOf({ type, width, traits }: Column): Cell {
  if (type === 'integer') return { letter: 'N', width: Math.max(9, width), decimals: 0 };
  if (type === 'number') return { letter: 'N', width: Math.max(24, width), decimals: 15 };
  if (type === 'boolean') return { letter: 'L', width: 1, decimals: 0 };
  if (type === 'date' && !traits.has('not a date')) return { letter: 'D', width: 8, decimals: 0 };
  return { letter: 'C', width: Math.min(TEXT_BYTES, Math.max(1, width)), decimals: 0 };
}

function cellText(value: Value, { letter, width }: Cell): string {
  if (value === null) return '';
  if (letter === 'N') return Number.isFinite(value) ? valueText(value).padStart(width) : '';
  if (letter === 'L') return value ? 'T' : 'F';
  return letter === 'D' ? String(value).replaceAll('-', '') : valueText(value).replaceAll('\0', ' ');
}

/** Plans a dBASE III table in UTF-8. A table needs a field, so a layer without any gets the row number as `FID`. */
export function planTable(job: Job): {
  losses: string[];
  write(features: Iterable<Feature>, count: number): Iterable<Uint8Array>;
} {
  const { columns } = job.survey;
  const names = columns.length > 0 ? shortNames(columns) : ['FID'];
  const cells: Cell[] = columns.length > 0 ? columns.map(cellOf) : [{ letter: 'N', width: 9, decimals: 0 }];
  const rowBytes = cells.reduce((sum, { width }) => sum + width, 1);
  if (cells.length > MOST_FIELDS || rowBytes > 0xffff) {
    throw new TopobenchError(
      `A shapefile holds at most 2,046 fields and 65,535 bytes a row, but this needs ${cells.length} and ${rowBytes}.`,
    );
  }

  function* write(features: Iterable<Feature>, count: number): Generator<Uint8Array> {
    const out = new ByteWriter();
    const today = new Date();
    out.bytes([3, today.getFullYear() - 1900, today.getMonth() + 1, today.getDate()]);
    out.int32(count);
    out.uint16(32 * cells.length + 33);
    out.uint16(rowBytes);
    out.bytes([], 20);
    cells.forEach(({ letter, width, decimals }, i) => {
      out.bytes(utf8.encode(names[i]), 11);
      out.bytes([letter.charCodeAt(0)], 5);
      out.bytes([width, decimals], 16);
    });
    out.uint8(0x0d);
    yield out.finish();
    let index = 0;
    for (const feature of features) {
      const row = new Uint8Array(rowBytes).fill(32);
      let at = 1;
      cells.forEach((cell, i) => {
        utf8.encodeInto(
          cellText(columns[i] ? attributeOf(feature, columns[i].name) : index, cell),
          row.subarray(at, at + cell.width),
        );
        at += cell.width;
      });
      index++;
      yield row;
    }
    yield Uint8Array.of(0x1a);
  }
  const losses = [
    ...renamedColumns(job, names, 'A shapefile has field names of at most 10 bytes, which must differ'),
    ...inColumns(job, ({ width }) => width > TEXT_BYTES, 'Text is cut short at 254 bytes'),
    ...inColumns(
      job,
      ({ traits }) => traits.has('empty') || traits.has('padded'),
      'Empty text becomes no value, and spaces round text are lost',
    ),
    ...inColumns(job, ({ traits }) => traits.has('control'), 'Control characters may be lost'),
    ...inColumns(job, ({ traits }) => traits.has('non-finite'), 'NaN and infinite values become no value'),
    ...inColumns(
      job,
      ({ type, traits }) => type === 'date' && traits.has('not a date'),
      'Dates with a time become text',
    ),
    ...nestedAsText(job),
    ...when(cells.length > 255, 'There are over 255 fields, which is more than ArcGIS reads.'),
  ];
  return { losses, write };
}
