// Support for the tests of file formats.
import { readFiles } from '../src/formats/files/read-files.ts';
import { writeWkt } from '../src/formats/wkt/write.ts';

export const utf8 = (text) => new TextEncoder().encode(text);

/** Reads files given as `{ name: text or bytes }`. */
export function readAll(files, options?) {
  const named = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? utf8(content) : content,
  }));
  return readFiles(named, options);
}

/** The only layer in the files. */
export async function readOne(files, options?) {
  const layers = await readAll(files, options);
  if (layers.length !== 1) throw new Error(`Expected one layer, but there are ${layers.length}.`);
  return layers[0];
}

export const wktsOf = ({ features }) => features.map(({ geometry }) => geometry && writeWkt(geometry));
export const rowsOf = ({ features }) => features.map(({ properties }) => properties);

const tables = new Map();

/** Text in a legacy encoding, by running the decoder backwards. */
export function encodeAs(text, decoder) {
  if (!tables.has(decoder)) {
    const table = new Map();
    for (let first = 255; first >= 0; first--) {
      const single = decoder.decode(Uint8Array.of(first));
      if (single !== '\ufffd') table.set(single, [first]);
      else
        for (let second = 0x40; second < 255; second++)
          table.set(decoder.decode(Uint8Array.of(first, second)), [first, second]);
    }
    tables.set(decoder, table);
  }
  return Uint8Array.from([...text].flatMap((letter) => tables.get(decoder).get(letter)));
}
