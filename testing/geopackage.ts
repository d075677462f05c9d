import initSqlJs from 'sql.js';
import { writeWkbHex } from '../src/formats/wkb/write.ts';
import { readWkt } from '../src/formats/wkt/read.ts';

const blob = (wkt) => `X'4750000107000000${writeWkbHex(readWkt(wkt))}'`;

/** A GeoPackage with a table of parcels, whose `srs_id` is not its EPSG code, one of wells, and one without geometry. */
export async function sampleGeoPackage() {
  const database = new (await initSqlJs()).Database();
  database.exec(`
    PRAGMA page_size = 512;
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 27700, 'undefined'), (-1, 'NONE', -1, 'undefined');
    CREATE TABLE gpkg_contents (table_name, data_type);
    INSERT INTO gpkg_contents VALUES ('my "parcels"', 'features'), ('wells', 'features'), ('owners', 'attributes');
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    INSERT INTO gpkg_geometry_columns VALUES ('my "parcels"', 'geom', 7), ('wells', 'at', -1);
    CREATE TABLE "my ""parcels""" (fid INTEGER PRIMARY KEY, geom POLYGON, name TEXT, big INTEGER, sold BOOLEAN, size REAL);
    INSERT INTO "my ""parcels""" VALUES (5, ${blob('POLYGON ((0 0, 1 0, 1 1))')}, 'Süd', 9007199254740993, 1, 0.5), (6, NULL, NULL, 2, 0, NULL);
    CREATE TABLE wells (at POINT);
    INSERT INTO wells VALUES (${blob('POINT ZM (1 2 3 4)')});`);
  const bytes = database.export();
  database.close();
  return bytes;
}
