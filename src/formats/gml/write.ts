import { mapVertices } from '../../geometry/editor.ts';
import { hasZ } from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import type { Job, Prepared } from '../export/job.ts';
import {
  controlCharacters,
  noDefinition,
  noEmptyZ,
  noIds,
  noMeasures,
  noRings,
  renamedColumns,
  rounded,
  untyped,
} from '../export/losses.ts';
import { inRows } from '../export/rows.ts';
import { valueText } from '../export/survey.ts';
import { attributeOf, distinctNames } from '../layer.ts';
import { axesOf } from '../prj/names.ts';
import { escapeXml } from '../xml/escape.ts';
import { coordinateText } from '../xml/write-coordinates.ts';

const GML = 'xmlns:gml="http://www.opengis.net/gml/3.2"';
const HIGHEST_EPSG_CODE = 32_767;
const COLLECTION_TAGS = {
  MultiPoint: ['MultiPoint', 'pointMember'],
  MultiLineString: ['MultiCurve', 'curveMember'],
  MultiPolygon: ['MultiSurface', 'surfaceMember'],
  GeometryCollection: ['MultiGeometry', 'geometryMember'],
} as const;

/** The nearest name that XML allows. */
function xmlName(name: string): string {
  return name
    .replace(/[^\w.\-\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff]/g, '_')
    .replace(/^(?=[\d.-]|xml|$)/i, '_');
}

/** GML 3.2. A system is named by its URN, so the axes are in its official order: latitude first for WGS 84. */
export function prepareGml(job: Job): Prepared {
  const { layer, survey, options } = job;
  const names = distinctNames(['geometry', 'boundedBy', ...survey.columns.map(({ name }) => xmlName(name))]).slice(2);
  const type = xmlName(layer.name);
  const shape = (g: Geometry, id: string, namespace = ''): string => {
    const srid = g.srid ?? layer.srid;
    const isEpsg = srid !== undefined && srid <= HIGHEST_EPSG_CODE;
    const system = srid === undefined ? '' : ` srsName="${isEpsg ? 'urn:ogc:def:crs:EPSG:' : 'ESRI'}:${srid}"`;
    return geometryText(
      isEpsg && axesOf(srid).northFirst ? mapVertices(g, (x, y) => [y, x]) : g,
      id,
      namespace + system,
      options.decimals,
    );
  };

  const opening = `<t:FeatureCollection xmlns:t="urn:topobench:features" ${GML} gml:id="features">\n`;
  const written = inRows(job, {
    head: ['<?xml version="1.0" encoding="UTF-8"?>\n', layer.bare ? '' : opening],
    tail: layer.bare ? '' : '</t:FeatureCollection>\n',
    row(feature, index) {
      const id = `f${index}`;
      const { geometry } = feature;
      if (layer.bare && geometry) return `${shape(geometry, id, ` ${GML}`)}\n`;
      const properties = survey.columns.map(({ name }, i) => {
        const value = attributeOf(feature, name);
        return value === null ? '' : `<t:${names[i]}>${escapeXml(valueText(value))}</t:${names[i]}>`;
      });
      const place = geometry ? `<t:geometry>${shape(geometry, `${id}.g`)}</t:geometry>` : '';
      return `<t:featureMember><t:${type} gml:id="${id}">${place}${properties.join('')}</t:${type}></t:featureMember>\n`;
    },
  });
  const losses = [
    ...noMeasures(job),
    ...noEmptyZ(job),
    ...noRings(job),
    ...noDefinition(job),
    ...noIds(job),
    ...untyped(job),
    ...renamedColumns(job, names, 'Fields are renamed to what XML allows'),
    ...controlCharacters(job),
    ...rounded(job),
  ];
  return { losses, ...written };
}

function geometryText(g: Geometry, id: string, attributes: string, decimals: number | undefined): string {
  const element = (tag: string, content: string): string =>
    `<gml:${tag} gml:id="${id}"${attributes}>${content}</gml:${tag}>`;
  const list = (tag: string, vertices: Sequence): string =>
    `<gml:${tag} srsDimension="${hasZ(vertices.layout) ? 3 : 2}">${coordinateText(vertices, ' ', decimals)}</gml:${tag}>`;
  if (isCollection(g)) {
    const [tag, member] = COLLECTION_TAGS[g.type];
    return element(
      tag,
      g.parts
        .map((part, i) => `<gml:${member}>${geometryText(part, `${id}.${i}`, '', decimals)}</gml:${member}>`)
        .join(''),
    );
  }
  if (g.type === 'Point') return element('Point', list('pos', g.coordinates));
  if (g.type !== 'Polygon') return element('LineString', list('posList', g.coordinates));
  const rings = g.rings.map((ring, i) => {
    const side = i === 0 ? 'exterior' : 'interior';
    return `<gml:${side}><gml:LinearRing>${list('posList', ring)}</gml:LinearRing></gml:${side}>`;
  });
  return element('Polygon', rings.join(''));
}
