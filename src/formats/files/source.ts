/** A file in memory. The name may be a path inside a folder. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file that can be read in pieces, so that it need not fit in memory. */
export interface Source {
  readonly name: string;
  readonly size: number;
  /** Fewer bytes than asked for at the end of the file. They stay valid, and must not be changed. */
  read(offset: number, length: number): Uint8Array;
}

/** Keeps the `size` bytes that an archive's file unpacks to, so that they can be read in any order. */
export type Keeper = (name: string, size: number, chunks: Iterable<Uint8Array>) => Source;

export const keepInMemory: Keeper = (name, size, chunks) => {
  let [bytes, filled] = [new Uint8Array(), 0];
  for (const chunk of chunks) {
    // By the first chunk, the size has been checked against what is packed.
    if (filled === 0) bytes = new Uint8Array(size);
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return sourceOf({ name, bytes });
};

export function sourceOf({ name, bytes }: InputFile): Source {
  return { name, size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** The whole file, a megabyte at a time. */
export function* chunksOf(source: Source, start = 0): Generator<Uint8Array> {
  for (let at = start; at < source.size; at += 2 ** 20) yield source.read(at, Math.min(2 ** 20, source.size - at));
}

/** Whether the file starts with these bytes, given as characters. */
export function startsWith(source: Source, magic: string): boolean {
  return String.fromCharCode(...source.read(0, magic.length)) === magic;
}

/** In lower case, without the dot. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]+$/, '');
}

export function withoutFolder(name: string): string {
  return name.replace(/^.*[/\\]/s, '');
}

/** The name of the layer that a file makes. */
export function stemOf(name: string): string {
  return withoutExtension(withoutFolder(name)) || 'layer';
}
