import { packFile, packLink, type Unpacked, unpackFile, unpackLink } from './form/parcel.ts';
import type { Kept } from './form/schema.ts';
import { decodeValue } from './form/value.ts';

export async function decodePart(part: Blob): Promise<unknown> {
  return decodeValue(new Uint8Array(await part.arrayBuffer()));
}

export function writeLink({ kept, room }: { kept: Kept; room: number }): Promise<string | undefined> {
  return packLink(kept, room);
}

export function readLink(field: string): Promise<Unpacked> {
  return unpackLink(field);
}

export function writeFile(kept: Kept): Promise<Blob> {
  return packFile(kept);
}

export function readFile(file: Blob): Promise<Unpacked> {
  return unpackFile(file);
}
