import type { Job, Prepared } from '../export/job.ts';
import { inColumns, noIds, noSystem, renamedColumns, rounded, untyped, when } from '../export/losses.ts';
import { inRows } from '../export/rows.ts';
import { valueText } from '../export/survey.ts';
import { attributeOf, distinctNames } from '../layer.ts';
import { writeWkt } from '../wkt/write.ts';
import { guardText } from './formula-guard.ts';

const LONGEST_SPREADSHEET_CELL = 32_767;

function quoted(text: string): string {
  return /[",;\t|\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 in UTF-8, with the geometry in a first column `WKT`, where GDAL and QGIS look for it. */
export function prepareCsv(job: Job): Prepared {
  const { survey } = job;
  const { decimals } = job.options;
  const { columns } = survey;
  const names = distinctNames(['WKT', ...columns.map(({ name }) => name.trim())]);
  // Without a byte-order mark Excel takes the file for the machine's legacy code page.
  const mark = columns.some(({ name, traits }) => traits.has('non-ascii') || /[^\0-\x7f]/.test(name)) ? '\ufeff' : '';
  const written = inRows(job, {
    head: [`${mark}${names.map((name) => quoted(guardText(name))).join(',')}\r\n`],
    row(feature) {
      const values = columns.map(({ name }) => attributeOf(feature, name));
      const cells = values.map((value) => (typeof value === 'string' ? guardText(value) : valueText(value)));
      const wkt = feature.geometry && writeWkt(feature.geometry, { decimals });
      // A row with nothing in it would pass for a blank line.
      const shape = wkt ? `"${wkt}"` : cells.some((cell) => cell.trim()) ? '' : 'NULL';
      return `${[shape, ...cells.map(quoted)].join(',')}\r\n`;
    },
  });
  const widths = [
    survey.largest ? writeWkt(survey.largest, { decimals }).length : 0,
    ...columns.map(({ width }) => width),
  ];
  const isTooLong = widths.some((width) => width > LONGEST_SPREADSHEET_CELL);
  const losses = [
    ...noSystem(job),
    ...noIds(job),
    ...untyped(job),
    ...renamedColumns(job, names.slice(1), 'Fields are renamed, so that each column has a name of its own'),
    ...inColumns(
      job,
      ({ name, traits }) => traits.has('formula') || guardText(name) !== name,
      'An apostrophe is put before text that a spreadsheet would run as a formula',
    ),
    ...when(
      isTooLong,
      'Some cells have over 32,767 characters. The file holds them whole, but a spreadsheet cuts them short.',
    ),
    ...when(
      (['non-finite', 'missing z', 'missing m'] as const).some((trait) => survey.traits.has(trait)),
      'Some ordinates are NaN or infinite. They are written, but GDAL and QGIS read no geometry from such WKT.',
    ),
    ...rounded(job),
  ];
  return { losses, ...written };
}
