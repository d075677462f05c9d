interface FormatDetails {
  readonly title: string;
  readonly summary: string;
  readonly extension: string;
  readonly binary?: true;
}

const FORMATS = {
  wkt: { title: 'WKT', summary: 'well-known text, a geometry to a line', extension: 'wkt' },
  ewkt: { title: 'EWKT', summary: 'the same with the SRID, as PostGIS writes it', extension: 'ewkt' },
  wkb: { title: 'WKB', summary: 'hex, a geometry to a line: EWKB if the SRID is known, or else ISO', extension: 'wkb' },
  ewkb: { title: 'EWKB', summary: "hex, always in PostGIS's extended form", extension: 'ewkb' },
  'iso-wkb': { title: 'ISO WKB', summary: 'hex, always in the ISO form, which has no SRID', extension: 'wkb' },
  geojson: { title: 'GeoJSON', summary: 'a geometry, or a FeatureCollection for a layer', extension: 'geojson' },
  geojsonl: { title: 'GeoJSON lines', summary: 'a Feature to a line', extension: 'geojsonl' },
  sqlserver: { title: 'SQL Server geometry', summary: "SQL Server's geometry as 0x literals", extension: 'txt' },
  'sqlserver-geography': {
    title: 'SQL Server geography',
    summary: "SQL Server's geography as 0x literals",
    extension: 'txt',
  },
  shapefile: {
    title: 'Shapefile',
    summary: 'a zip, or loose files for an output named .shp',
    extension: 'zip',
    binary: true,
  },
  csv: { title: 'CSV', summary: 'a table with a WKT column', extension: 'csv' },
  kml: { title: 'KML', summary: 'KML 2.2, in longitude and latitude', extension: 'kml' },
  gml: { title: 'GML', summary: 'GML 3.2', extension: 'gml' },
  flatgeobuf: {
    title: 'FlatGeobuf',
    summary: 'FlatGeobuf, in the order given and without an index',
    extension: 'fgb',
    binary: true,
  },
} as const;

/** The formats that `writeLayer` writes. */
export type ExportFormat = keyof typeof FORMATS;

export const EXPORT_FORMATS: Readonly<Record<ExportFormat, FormatDetails>> = FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS).filter((name): name is ExportFormat => name in FORMATS);
