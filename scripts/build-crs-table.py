"""Writes src/formats/prj/*.generated.ts from the coordinate systems in PROJ's database.

Run it from the project's root with a Python that has GDAL's bindings (Debian's python3-gdal).
"""

import base64
import math
import os
import re
import sqlite3
import zlib

from osgeo import gdal, osr

ARC_SECONDS = 180 * 3600 / math.pi
COORDINATE_FRAME = 9607

HELMERT = """
SELECT source.datum_auth_name, source.datum_code, h.method_code,
  h.tx * tu.conv_factor, h.ty * tu.conv_factor, h.tz * tu.conv_factor,
  h.rx * ru.conv_factor, h.ry * ru.conv_factor, h.rz * ru.conv_factor, h.scale_difference * su.conv_factor
FROM helmert_transformation h
JOIN geodetic_crs source ON source.auth_name = h.source_crs_auth_name AND source.code = h.source_crs_code
JOIN usage u ON u.object_table_name = 'helmert_transformation' AND u.object_auth_name = h.auth_name
  AND u.object_code = h.code
JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
JOIN unit_of_measure tu ON tu.auth_name = 'EPSG' AND tu.code = h.translation_uom_code
LEFT JOIN unit_of_measure ru ON ru.auth_name = 'EPSG' AND ru.code = h.rotation_uom_code
LEFT JOIN unit_of_measure su ON su.auth_name = 'EPSG' AND su.code = h.scale_difference_uom_code
WHERE h.auth_name = 'EPSG' AND h.target_crs_code = 4326 AND h.method_code IN (9603, 9606, 9607) AND NOT h.deprecated
ORDER BY (e.north_lat - e.south_lat) * (e.east_lon - e.west_lon + (e.east_lon < e.west_lon) * 360),
  h.accuracy DESC, h.code
"""


def datum_shifts(db):
    """For each datum, the Helmert shift to WGS 84 that covers the widest area; among equals, the most accurate."""
    shifts = {}
    for authority, code, method, *values in db.execute(HELMERT):
        values = [value or 0 for value in values]
        sign = -1 if method == COORDINATE_FRAME else 1
        terms = values[:3] + [sign * turn * ARC_SECONDS + 0 for turn in values[3:6]] + [values[6] * 1e6]
        shifts[authority, str(code)] = ",".join(f"{term + 0.0:.9g}" for term in terms)
    return shifts


def systems(db):
    """Each code once, EPSG's before Esri's, current ones before deprecated ones."""
    codes = db.execute(
        """SELECT auth_name, code FROM crs_view
        WHERE auth_name IN ('EPSG', 'ESRI') AND type IN ('geographic 2D', 'geographic 3D', 'projected', 'compound')
        ORDER BY auth_name, deprecated, type = 'compound', type = 'geographic 3D', CAST(code AS INTEGER)"""
    )
    seen = set()
    for authority, code in codes.fetchall():
        system = osr.SpatialReference()
        if str(code).isdigit() and int(code) not in seen and system.SetFromUserInput(f"{authority}:{code}") == 0:
            seen.add(int(code))
            yield int(code), system


def definition(system, shifts):
    """The PROJ string, with a Helmert shift in place of grid files."""
    text = re.sub(r" \+(no_defs|wktext|nadgrids=[^@\s]+|geoidgrids=\S+|geoid_crs=\S+|vunits=\S+)", "", system.ExportToProj4())
    shift = shifts.get((system.GetAuthorityName("DATUM"), system.GetAuthorityCode("DATUM")))
    if shift and not re.search(r"\+(towgs84|nadgrids|datum=(WGS84|NAD83))", text) and text:
        text = f"{text.replace('+datum=NAD27', '+ellps=clrk66')} +towgs84={shift}"
    return text.strip()


def ranges(codes):
    """First and last of each run of consecutive codes."""
    codes = set(codes)
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return " ".join(str(a) if a == b else f"{a}-{b}" for a, b in zip(firsts, lasts))


def write(name, version, body):
    with open(f"src/formats/prj/{name}.generated.ts", "w") as file:
        file.write(f"// Made by scripts/build-crs-table.py from PROJ's database (MIT), which holds the EPSG Geodetic\n")
        file.write(f"// Parameter Dataset {version}, owned by IOGP, and Esri's codes (Apache-2.0). Do not edit.\n{body}")


def main():
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    paths = (os.path.join(folder, "proj.db") for folder in osr.GetPROJSearchPaths())
    db = sqlite3.connect(next(path for path in paths if os.path.exists(path)))
    version = db.execute("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'").fetchone()[0]
    shifts = datum_shifts(db)
    rows, geographic, north_first = [], [], []
    for code, system in systems(db):
        rows.append((str(code), system.GetName(), definition(system, shifts), system.ExportToWkt(["FORMAT=WKT1_ESRI"])))
        if system.IsGeographic():
            geographic.append(code)
        if system.EPSGTreatsAsLatLong() or system.EPSGTreatsAsNorthingEasting():
            north_first.append(code)
    columns = "\n".join("\t".join(column) for column in zip(*rows))
    packed = base64.b64encode(zlib.compress(columns.encode(), 9)).decode()
    write(
        "systems",
        version,
        "\n/** Base64 of zlib of four lines, each a column parted by tabs: code, name, PROJ string, Esri WKT. */\n"
        f"export const PACKED_SYSTEMS: string =\n  '{packed}';\n",
    )
    write(
        "axes",
        version,
        f"\n/** The codes of systems in longitude and latitude. */\nexport const GEOGRAPHIC: string =\n  '{ranges(geographic)}';\n"
        "\n/** The codes of systems whose official order is latitude or northing first. */\n"
        f"export const NORTH_FIRST: string =\n  '{ranges(north_first)}';\n",
    )


main()
