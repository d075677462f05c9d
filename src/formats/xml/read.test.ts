import { describe, expect, test } from 'vitest';
import { readAll, readOne, rowsOf, wktsOf } from '../../../testing/files.ts';

describe('KML', () => {
  const kml = (body) =>
    readOne({
      'a.kml': `\n<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`,
    });
  const ring = (text) => `<LinearRing><coordinates>${text}</coordinates></LinearRing>`;

  test.each([
    ['<Point><coordinates> 1, 2, 3 </coordinates></Point>', 'POINT Z (1 2 3)'],
    [
      `<Polygon><innerBoundaryIs>${ring('1,1 2,2')}${ring('3,3')}</innerBoundaryIs><outerBoundaryIs>${ring('0,0\n9,0\t9,9')}</outerBoundaryIs></Polygon>`,
      'POLYGON ((0 0, 9 0, 9 9), (1 1, 2 2), (3 3))',
    ],
    [
      '<MultiGeometry><LineString><coordinates>0,0 1,1</coordinates></LineString></MultiGeometry>',
      'MULTILINESTRING ((0 0, 1 1))',
    ],
    [
      '<gx:Track><when>2020</when><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord></gx:Track>',
      'LINESTRING Z (1 2 3, 4 5 6)',
    ],
    ['<LineString><coordinates>1e1,.5\r\n-3.,+4,5</coordinates></LineString>', 'LINESTRING Z (10 0.5 NaN, -3 4 5)'],
    [
      '<LineString><coordinates>1,2 3,4 5,6 7,8 9,0 1,2 3,4</coordinates></LineString>',
      'LINESTRING (1 2, 3 4, 5 6, 7 8, 9 0, 1 2, 3 4)',
    ],
    ['<LineString><coordinates>1 ,2 3, 4</coordinates></LineString>', 'LINESTRING (1 2, 3 4)'],
    ['', null],
  ])('%s is read as typed', async (geometry, wkt) => {
    const layer = await kml(`<Placemark>${geometry}</Placemark>`);
    expect([wktsOf(layer), layer.srid]).toEqual([[wkt], 4326]);
  });

  test('attributes come from the placemark, its data and its folder', async () => {
    const layer = await kml(`<Schema id="s"><SimpleField name="code" type="string"/></Schema>
      <Folder><name>A</name><Placemark><name>x &amp; y</name><description><![CDATA[<b>z</b>]]></description></Placemark></Folder>
      <Folder><name>B</name><Placemark><ExtendedData><Data name="n"><value>7</value></Data>
      <SchemaData><SimpleData name="code">7</SimpleData></SchemaData></ExtendedData></Placemark></Folder><NetworkLink/>`);
    expect(rowsOf(layer)).toEqual([
      { name: 'x & y', description: '<b>z</b>', folder: 'A' },
      { n: 7, code: '7', folder: 'B' },
    ]);
    expect(layer.notes).toEqual(['Links to other KML files are not followed, and this one has 1 link.']);
  });

  test('errors have their place', async () => {
    await expect(kml('<Placemark>\n<Point><coordinates>11,25,47,5</coordinates></Point></Placemark>')).rejects.toThrow(
      /Line 3, column 8: .*decimal commas/,
    );
    await expect(readOne({ 'a.kml': '<kml>\n<Placemark><Point>' })).rejects.toThrow(/Line 2.*cut off/);
  });

  test.each(['1,2 3,4,', '1,2 3', '1,2 3,4x', '1,2-3,4', '1,,2'])('the coordinates %s are refused', async (text) => {
    const line = `<Placemark><LineString><coordinates>${text}</coordinates></LineString></Placemark>`;
    await expect(kml(line)).rejects.toThrow(/^a.kml: Line 2, column \d+: /);
  });

  test('entities are neither fetched nor expanded', async () => {
    const text =
      '<!DOCTYPE kml [<!ENTITY a "aaaa"><!ENTITY b SYSTEM "b.txt">]><kml><Placemark><name>&a;&b;</name></Placemark></kml>';
    expect(rowsOf(await readOne({ 'a.kml': text }))).toEqual([{ name: '&a;&b;' }]);
  });
});

describe('GML', () => {
  const collection = (...features) => `<wfs:FeatureCollection xmlns:gml="http://www.opengis.net/gml" xmlns:a="urn:a">
    <gml:boundedBy><gml:Envelope srsName="EPSG:27700"/></gml:boundedBy>${features.map((each) => `<gml:featureMember>${each}</gml:featureMember>`).join('')}</wfs:FeatureCollection>`;
  const segment = (list) => `<gml:LineStringSegment><gml:posList>${list}</gml:posList></gml:LineStringSegment>`;
  const POINT = '<gml:Point><gml:pos>1 2</gml:pos></gml:Point>';

  test.each([
    ['<gml:Point><gml:coord><gml:X>1</gml:X><gml:Y>2</gml:Y></gml:coord></gml:Point>', 'POINT (1 2)'],
    [
      '<gml:LineString><gml:coordinates decimal="," cs=" " ts=";">1,5 2;3 4</gml:coordinates></gml:LineString>',
      'LINESTRING (1.5 2, 3 4)',
    ],
    [
      '<gml:LineString srsDimension="3"><gml:posList>1 2 3 4 5 6</gml:posList></gml:LineString>',
      'LINESTRING Z (1 2 3, 4 5 6)',
    ],
    [
      `<gml:Curve><gml:segments>${segment('0 0 1 1')}${segment('1 1 2 0')}</gml:segments></gml:Curve>`,
      'LINESTRING (0 0, 1 1, 2 0)',
    ],
    [
      '<gml:LinearRing><gml:posList>0 0 5 1 0 5 1 1 5 0 0 5</gml:posList></gml:LinearRing>',
      'LINEARRING Z (0 0 5, 1 0 5, 1 1 5, 0 0 5)',
    ],
    [
      '<gml:MultiSurface><gml:surfaceMembers><gml:Surface><gml:patches><gml:PolygonPatch><gml:exterior><gml:LinearRing><gml:posList>0 0 1 0 1 1</gml:posList></gml:LinearRing></gml:exterior></gml:PolygonPatch></gml:patches></gml:Surface></gml:surfaceMembers></gml:MultiSurface>',
      'MULTIPOLYGON (((0 0, 1 0, 1 1)))',
    ],
  ])('%s is read', async (text, wkt) => {
    expect(wktsOf(await readOne({ 'a.gml': text }))).toEqual([wkt]);
  });

  test.each([
    ['EPSG:4326', 'POINT (1 2)'],
    ['urn:ogc:def:crs:EPSG::4326', 'POINT (2 1)'],
    ['http://www.opengis.net/def/crs/EPSG/0/4326', 'POINT (2 1)'],
    ['urn:ogc:def:crs:OGC:1.3:CRS84', 'POINT (1 2)'],
  ])('the name %s decides the order of the axes', async (name, wkt) => {
    const layer = await readOne({ 'a.gml': POINT.replace('>', ` srsName="${name}">`) });
    expect([wktsOf(layer), layer.srid]).toEqual([[wkt], 4326]);
  });

  test('each type of feature is a layer, with the system of the envelope', async () => {
    const well = `<a:well gml:id="w1"><a:Point>north</a:Point><a:at>${POINT}</a:at><a:pipe><a:depth>4.5</a:depth></a:pipe></a:well>`;
    const [wells, notes] = await readAll({ 'a.xml': collection(well, '<a:note><a:text>hi</a:text></a:note>') });
    expect(wells).toMatchObject({
      name: 'well',
      srid: 27700,
      features: [{ id: 'w1', properties: { Point: 'north', 'pipe.depth': 4.5 } }],
    });
    expect([wktsOf(wells), wktsOf(notes)]).toEqual([['POINT (1 2)'], [null]]);
  });

  test('an arc is named, and never straightened', async () => {
    const arc =
      '<a:f><a:g><gml:Curve><gml:segments><gml:Arc><gml:posList>0 0 1 1 2 0</gml:posList></gml:Arc></gml:segments></gml:Curve></a:g></a:f>';
    const layer = await readOne({ 'a.gml': collection(arc, `<a:f><a:g>${POINT}</a:g></a:f>`) });
    expect([wktsOf(layer), layer.incomplete]).toEqual([[null, 'POINT (1 2)'], true]);
    expect(layer.notes[0]).toContain('Arc is a curved type');
  });

  test('a link to another geometry is followed, but not round a loop', async () => {
    const linked = (id) =>
      `<a:f><a:g><gml:MultiPoint gml:id="m"><gml:pointMember xlink:href="#${id}"/></gml:MultiPoint></a:g></a:f>`;
    const target = `<a:f><a:g>${POINT.replace('>', ' gml:id="p">')}</a:g></a:f>`;
    expect(wktsOf(await readOne({ 'a.gml': collection(linked('p'), target) }))[0]).toBe('MULTIPOINT ((1 2))');
    await expect(readOne({ 'a.gml': collection(linked('m')) })).rejects.toThrow('loop');
  });
});

test('GPX gives waypoints, routes and tracks', async () => {
  const layer = await readOne({
    'a.gpx': `<gpx><wpt lat="2" lon="1"><ele>3</ele><name>Hut</name></wpt><rte><rtept lat="0" lon="0"/><rtept lat="1" lon="2"/></rte>
      <trk><trkseg><trkpt lat="5" lon="4"><time>2020</time></trkpt><trkpt lat="7" lon="6"/></trkseg></trk></gpx>`,
  });
  expect(wktsOf(layer)).toEqual(['POINT Z (1 2 3)', 'LINESTRING (0 0, 2 1)', 'MULTILINESTRING ((4 5, 6 7))']);
  expect(rowsOf(layer)).toEqual([{ kind: 'waypoint', ele: 3, name: 'Hut' }, { kind: 'route' }, { kind: 'track' }]);
  expect(layer.notes).toEqual(['Left out the times and other details of single points in feature 2.']);
});
