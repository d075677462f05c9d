// A document gives the same, results and errors alike, wherever it is cut into parts.
import { expect, test } from 'vitest';
import { utf8 } from '../../../testing/files.ts';
import { FUZZ_RUNS, FUZZ_SEED, mutated, randomNumbers } from '../../../testing/mutations.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { TextSource } from '../encoding/text-source.ts';
import { ReadLog } from '../files/read-log.ts';
import { sourceOf } from '../files/source.ts';
import { collectLayer } from '../files/stream.ts';
import { outlineOf } from './outline.ts';
import { openXml } from './read.ts';

const placemark = (n, place = `${n},2`) =>
  `<Placemark id="p${n}"><description><![CDATA[<b>😀</Folder>]]></description><ExtendedData><Data name="n"><value>${n}</value></Data>
  <SchemaData><SimpleData name="code">${n}</SimpleData></SchemaData></ExtendedData><Point><coordinates>${place}</coordinates></Point></Placemark>\r\n`;
const KML = `<?xml version="1.0"?><!DOCTYPE kml [<!ENTITY a "<b>">]><kml><Document a='>'><NetworkLink/><!-- <Folder> -->
  <Folder>${placemark(1)}<Folder><name>in</name>${placemark(2, 'x,y')}${placemark(3.5)}</Folder><name>late</name></Folder>${placemark(4)}
  <Schema><SimpleField name="code" type="string"/></Schema><GroundOverlay/></Document></kml>`;

const well = (n, more = '') =>
  `<a:well gml:id="w${n}"><a:at><gml:Point${more}><gml:pos>${n} 2</gml:pos></gml:Point></a:at><a:depth>${n}</a:depth></a:well>`;
const member = (feature) => `<wfs:member>${feature}</wfs:member>\n`;
const bounds = (name) => `<gml:boundedBy><gml:Envelope srsName="${name}"/></gml:boundedBy>`;
const collection = (...inside) =>
  `<wfs:FeatureCollection xmlns:gml="http://www.opengis.net/gml">${inside.join('')}</wfs:FeatureCollection>`;
const GML = collection(
  member(well(1)),
  member('<a:Folder><a:text>hi</a:text><a:member>no</a:member></a:Folder>'),
  member(collection(bounds('urn:ogc:def:crs:EPSG::4326'), member(well(2)), member(well('x')))),
  `<gml:featureMembers>${well(3)}${well(4.5, ' srsName="EPSG:3857"')}</gml:featureMembers>`,
  bounds('EPSG:27700'),
);
const LINKED = collection(
  member('<a:well><a:at><gml:MultiPoint><gml:pointMember xlink:href="#p"/></gml:MultiPoint></a:at></a:well>'),
  member(well(1, ' gml:id="p"')),
);
const LOOSE = '<list><gml:Point><gml:pos>1 2</gml:pos></gml:Point><gml:Point><gml:pos>3 4</gml:pos></gml:Point></list>';
const GPX = `<gpx><metadata/><wpt lat="2" lon="1"><name>7</name></wpt><rte><name>a</name><rtept lat="0" lon="0"/></rte>
  <trk><trkseg><trkpt lat="5" lon="4"><time>2020</time></trkpt><trkpt lat="7" lon="6"/></trkseg></trk></gpx>`;
const SAMPLES = Object.entries({ KML, GML, LINKED, LOOSE, GPX });

const open = (bytes, partLength) =>
  openXml(new TextSource(sourceOf({ name: 'a.xml', bytes }), undefined, new ReadLog()), partLength);

function outcome(bytes, partLength) {
  try {
    return open(bytes, partLength)?.map(collectLayer);
  } catch (error) {
    if (error instanceof TopobenchError) return error.message;
    throw error;
  }
}

test('what a later part says applies to the features before it', () => {
  const [kml] = open(utf8(KML), 1);
  expect(Array.from(kml.features.records)).toHaveLength(4);
  expect(Array.from(kml.features, ({ properties: { folder, code } }) => [folder, code])).toEqual([
    ['late', '1'],
    ['late/in', '2'],
    ['late/in', '3.5'],
    [null, '4'],
  ]);
  expect(kml.log.notes[2]).toBe('Line 5, column 88: expected a number but found "x".');
  const [wells] = open(utf8(GML), 1);
  expect(Array.from(wells.features.records)).toHaveLength(5);
  expect(Array.from(wells.features, ({ geometry }) => geometry?.srid)).toEqual([27700, 4326, undefined, 27700, 3857]);
});

test.each(SAMPLES)('the cuts in %s do not depend on where its chunks end', (_, text) => {
  expect(outlineOf(text.split(''), 1)).toEqual(outlineOf([text], 1));
});

test.each(SAMPLES)('%s and its mutations read the same in parts as whole', (_, text) => {
  const random = randomNumbers(FUZZ_SEED);
  for (let run = 0; run <= FUZZ_RUNS; run++) {
    const bytes = run === 0 ? utf8(text) : mutated(utf8(text), random);
    const partLength = run % 2 === 0 ? 1 : random(text.length);
    expect(outcome(bytes, partLength), Buffer.from(bytes).toString()).toEqual(outcome(bytes, Infinity));
  }
});
