// The layout of .shp and .shx files, from the ESRI Shapefile Technical Description (1998).

export const FILE_CODE = 9994;
export const HEADER_BYTES = 100;
/** A measure below this means that there is none. */
export const NO_DATA_BELOW = -1e38;

export type ShapeKind = 'point' | 'multipoint' | 'line' | 'polygon' | 'patch';

/** A Z type may have measures too. */
export interface ShapeType {
  readonly kind: ShapeKind;
  readonly extra: '' | 'Z' | 'M';
}

const CODES: Readonly<Record<ShapeKind, number>> = { point: 1, line: 3, polygon: 5, multipoint: 8, patch: 21 };

export function shapeTypeCode({ kind, extra }: ShapeType): number {
  return CODES[kind] + (extra === 'Z' ? 10 : extra === 'M' ? 20 : 0);
}

export const SHAPE_TYPES: ReadonlyMap<number, ShapeType> = new Map(
  [
    ...(['point', 'line', 'polygon', 'multipoint'] as const).flatMap((kind) =>
      (['', 'Z', 'M'] as const).map((extra) => ({ kind, extra })),
    ),
    { kind: 'patch', extra: 'Z' } as const,
  ].map((type) => [shapeTypeCode(type), type]),
);

/** The bytes of a record's content, without its measures and with them. */
export function contentSizes(
  { kind, extra }: ShapeType,
  parts: number,
  vertices: number,
): [least: number, most: number] {
  const ordinate = kind === 'point' ? 8 : 16 + 8 * vertices;
  const head = kind === 'point' ? 4 : kind === 'multipoint' ? 40 : 44 + (kind === 'patch' ? 8 : 4) * parts;
  const least = head + 16 * vertices + (extra === 'Z' ? ordinate : 0);
  return [least, extra ? least + ordinate : least];
}
