interface FormatDetails {
  readonly title: string;
  readonly summary: string;
  readonly extension: string;
  /** `hex` is text that stands for bytes. */
  readonly kind: 'text' | 'hex' | 'binary';
}

const FORMATS = {
  wkt: { title: 'WKT', summary: 'well-known text, a geometry to a line', extension: 'wkt', kind: 'text' },
  ewkt: {
    title: 'EWKT',
    summary: 'well-known text with the SRID, as PostGIS writes it',
    extension: 'ewkt',
    kind: 'text',
  },
  wkb: {
    title: 'WKB',
    summary: 'hex, a geometry to a line: EWKB if the SRID is known, or else ISO',
    extension: 'wkb',
    kind: 'hex',
  },
  ewkb: { title: 'EWKB', summary: "hex, always in PostGIS's extended form", extension: 'ewkb', kind: 'hex' },
  'iso-wkb': {
    title: 'ISO WKB',
    summary: 'hex, always in the ISO form, which has no SRID',
    extension: 'wkb',
    kind: 'hex',
  },
  geojson: {
    title: 'GeoJSON',
    summary: 'a geometry, or a FeatureCollection for a layer',
    extension: 'geojson',
    kind: 'text',
  },
  geojsonl: { title: 'GeoJSON lines', summary: 'a Feature to a line', extension: 'geojsonl', kind: 'text' },
  sqlserver: {
    title: 'SQL Server geometry',
    summary: "SQL Server's geometry as 0x literals",
    extension: 'txt',
    kind: 'hex',
  },
  'sqlserver-geography': {
    title: 'SQL Server geography',
    summary: "SQL Server's geography as 0x literals",
    extension: 'txt',
    kind: 'hex',
  },
  shapefile: {
    title: 'Shapefile',
    summary: 'a zip of .shp, .shx, .dbf, .prj and .cpg',
    extension: 'zip',
    kind: 'binary',
  },
  csv: { title: 'CSV', summary: 'a table with a WKT column', extension: 'csv', kind: 'text' },
  kml: { title: 'KML', summary: 'KML 2.2, in longitude and latitude', extension: 'kml', kind: 'text' },
  gml: { title: 'GML', summary: 'GML 3.2', extension: 'gml', kind: 'text' },
  flatgeobuf: {
    title: 'FlatGeobuf',
    summary: 'FlatGeobuf, in the order given and without an index',
    extension: 'fgb',
    kind: 'binary',
  },
} as const;

/** The formats that `writeLayer` writes. */
export type ExportFormat = keyof typeof FORMATS;

export const EXPORT_FORMATS: Readonly<Record<ExportFormat, FormatDetails>> = FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS).filter((name): name is ExportFormat => name in FORMATS);
