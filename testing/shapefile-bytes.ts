// Builds shapefiles byte by byte, apart from our writer, so that they can be as wrong as real ones.

function pack(...items) {
  const pieces = items.map(([kind, value]) => {
    const piece = Buffer.alloc(kind === 'DoubleLE' ? 8 : 4);
    piece[`write${kind}`](value);
    return piece;
  });
  return Buffer.concat(pieces);
}

export const ints = (...values) => pack(...values.map((value) => ['Int32LE', value]));
export const doubles = (...values) => pack(...values.map((value) => ['DoubleLE', value]));
const bigEndian = (...values) => pack(...values.map((value) => ['Int32BE', value]));

export const pointRecord = (x, y) => Buffer.concat([ints(1), doubles(x, y)]);

/** A line or polygon from paths such as `'0 0, 0 1, 1 1, 0 0'`, with any further bytes after the vertices. */
export function pathRecord(type, paths, ...rest) {
  const numbers = paths.map((path) => path.split(/[ ,]+/).map(Number));
  const starts = numbers.map((_, i) => numbers.slice(0, i).flat().length / 2);
  const counts = ints(paths.length, numbers.flat().length / 2, ...starts);
  return Buffer.concat([ints(type), doubles(0, 0, 0, 0), counts, doubles(...numbers.flat()), ...rest]);
}

/** The .shp and .shx of record contents. */
export function shapeFiles(contents) {
  const header = (size) =>
    Buffer.concat([bigEndian(9994, 0, 0, 0, 0, 0, size / 2), ints(1000, contents[0]?.[0] ?? 1), Buffer.alloc(64)]);
  const records = contents.map((content, i) => Buffer.concat([bigEndian(i + 1, content.length / 2), content]));
  let offset = 100;
  const entries = records.map(({ length }) => {
    offset += length;
    return bigEndian((offset - length) / 2, (length - 8) / 2);
  });
  return {
    shp: Buffer.concat([header(offset), ...records]),
    shx: Buffer.concat([header(100 + 8 * records.length), ...entries]),
  };
}

/** Fields are `[name, letter, width, decimals]`. Names and cells are ASCII or bytes. */
export function dbfFile(fields, rows, { languageByte = 0, deleted = [] } = {}) {
  const padded = (content, size, fill) =>
    Buffer.concat([Buffer.from(content), Buffer.alloc(size, fill)]).subarray(0, size);
  const header = padded([3, 120, 1, 1], 32, 0);
  header.writeUint32LE(rows.length, 4);
  header.writeUint16LE(33 + 32 * fields.length, 8);
  header.writeUint16LE(
    fields.reduce((sum, field) => sum + field[2], 1),
    10,
  );
  header[29] = languageByte;
  const descriptors = fields.flatMap(([name, letter, width, decimals = 0]) => [
    padded(name, 11, 0),
    padded(letter, 5, 0),
    padded([width, decimals], 16, 0),
  ]);
  const cells = rows.flatMap((row, i) => [
    Buffer.from(deleted.includes(i) ? '*' : ' '),
    ...row.map((cell, k) => padded(cell, fields[k][2], 32)),
  ]);
  return Buffer.concat([header, ...descriptors, Buffer.of(0x0d), ...cells, Buffer.of(0x1a)]);
}
