import { viewOf } from '../bytes/reader.ts';
import { decoderFor } from '../encoding/decoder.ts';
import { detectEncoding, isUtf8, sampleWords } from '../encoding/detect.ts';
import { encodingNamed, encodingOfLanguageByte, requireEncoding } from '../encoding/labels.ts';
import { noteDetection, noteUndecodable } from '../encoding/text-source.ts';
import type { ReadLog } from '../files/read-log.ts';
import { NUMERIC } from '../json/positions.ts';
import {
  distinctNames,
  type EncodingChoice,
  type Field,
  type FieldType,
  numberOrDigits,
  type Properties,
  type Value,
} from '../layer.ts';
import { listed } from '../text/wording.ts';
import type { DbfColumn, DbfTable } from './dbf-table.ts';

const DELETED = 0x2a;
/** It says "the code page of this machine", and many tools write it whatever the text is. */
const CURRENT_ANSI = 0x57;
const JULIAN_DAY_OF_1970 = 2_440_588;

/** The attributes in a dBASE table. */
export interface Attributes {
  readonly fields: Field[];
  readonly encoding: EncodingChoice;
  /** Undefined for a row that is marked as deleted. */
  read(row: number): Properties | undefined;
}

/** One encoding applies to names and values: the chosen one, the declared one, the language byte's, or a detected one. */
export function openAttributes(
  table: DbfTable,
  chosen: string | undefined,
  declared: string | undefined,
  log: ReadLog,
): Attributes {
  const encoding = chooseEncoding(table, chosen, declared, log);
  noteDetection(encoding, log);
  const decoder = decoderFor(encoding.name);
  const decode = (bytes: Uint8Array, from: number, to: number): string => {
    let start = from;
    let end = from;
    let isAscii = true;
    for (let i = from; i < to && bytes[i] !== 0; i++) {
      if (bytes[i] === 32) continue;
      if (end === from) start = i;
      if (bytes[i] > 127) isAscii = false;
      end = i + 1;
    }
    if (isAscii && end - start < 24) {
      let ascii = '';
      for (let i = start; i < end; i++) ascii += String.fromCharCode(bytes[i]);
      return ascii;
    }
    const text = decoder.decode(bytes.subarray(start, end));
    noteUndecodable(text, encoding.name, log);
    return text;
  };

  const columns = table.columns.filter(({ letter }) => letter !== '0');
  const given = columns.map(({ nameBytes }) => decode(nameBytes, 0, nameBytes.length));
  const names = distinctNames(given);
  const renamed = names.filter((name, i) => name !== given[i]);
  if (renamed.length > 0) log.note(`Fields with a repeated or empty name were renamed: ${listed(renamed)}.`);
  const memos = names.filter((_, i) => isMemo(columns[i]));
  if (memos.length > 0)
    log.note(`Memo fields keep their text in a file that is not read, and are empty: ${listed(memos)}.`);

  const blank: Properties = Object.fromEntries(names.map((name) => [name, null]));
  const binary = columns.map(binaryReader);
  return {
    fields: columns.map((column, i) => ({ name: names[i], type: fieldType(column) })),
    encoding,
    read(index) {
      const properties: Record<string, Value> = { ...blank };
      if (index >= table.rowCount) return properties;
      const row = table.row(index);
      if (row[0] === DELETED) return undefined;
      columns.forEach(({ letter, start, width }, i) => {
        const read = binary[i];
        properties[names[i]] = read ? read(viewOf(row), start) : parseCell(letter, decode(row, start, start + width));
      });
      return properties;
    },
  };
}

function chooseEncoding(
  table: DbfTable,
  chosen: string | undefined,
  declared: string | undefined,
  log: ReadLog,
): EncodingChoice {
  if (chosen) return { name: requireEncoding(chosen), source: 'chosen' };
  const named = declared && encodingNamed(declared);
  if (named) return { name: named, source: 'declared' };
  if (declared) log.note(`The declared encoding, "${declared.slice(0, 40)}", is not a known one and was passed over.`);
  const name = encodingOfLanguageByte(table.languageByte);
  if (name && table.languageByte !== CURRENT_ANSI) return { name, source: 'language byte' };
  const sample = sampleWords(table.texts());
  if (name && (sample.length === 0 || !isUtf8(sample))) return { name, source: 'language byte' };
  return { name: detectEncoding(sample), source: 'detected' };
}

function isMemo({ letter, width }: DbfColumn): boolean {
  return 'MGP'.includes(letter) || (letter === 'B' && width !== 8);
}

function fieldType(column: DbfColumn): FieldType {
  const { letter, decimals } = column;
  if (letter === 'N' || letter === 'I') return decimals === 0 ? 'integer' : 'number';
  if ('FBY'.includes(letter) && !isMemo(column)) return 'number';
  return letter === 'L' ? 'boolean' : letter === 'D' || letter === 'T' ? 'date' : 'text';
}

/** Visual FoxPro's binary types. */
function binaryReader(column: DbfColumn): ((view: DataView, at: number) => Value) | undefined {
  if (isMemo(column)) return () => null;
  switch (column.letter + column.width) {
    case 'I4':
      return (view, at) => view.getInt32(at, true);
    case 'B8':
      return (view, at) => view.getFloat64(at, true);
    case 'Y8':
      return (view, at) => Number(view.getBigInt64(at, true)) / 10_000;
    case 'T8':
      return (view, at) => {
        const day = view.getInt32(at, true);
        const time = new Date((day - JULIAN_DAY_OF_1970) * 86_400_000 + view.getInt32(at + 4, true));
        return day <= 0 || Number.isNaN(time.getTime()) ? null : time.toISOString().slice(0, -1);
      };
    default:
      return undefined;
  }
}

/** A cell that does not fit its type stays as the text that it is. */
function parseCell(letter: string, text: string): Value {
  if (text === '') return null;
  if (letter === 'N' || letter === 'F') {
    const digits = text.replace(',', '.');
    return NUMERIC.test(digits) ? numberOrDigits(digits) : /^(\*+|[-.]|null)$/i.test(text) ? null : text;
  }
  if (letter === 'L') return /^[ty1]/i.test(text) ? true : /^[fn0]/i.test(text) ? false : null;
  if (letter === 'D') return /^(0+|\*+)$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return text;
}
