import { TopobenchError } from '../../geometry/errors.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import type { Job, Prepared } from '../export/job.ts';
import { controlCharacters, inColumns, nestedAsText, noMeasures, rounded, when } from '../export/losses.ts';
import { inRows } from '../export/rows.ts';
import { type Column, valueText } from '../export/survey.ts';
import { attributeOf, boxFitsLonLat, type Feature } from '../layer.ts';
import { axesOf } from '../prj/names.ts';
import { escapeXml } from '../xml/escape.ts';
import { coordinateText } from '../xml/write-coordinates.ts';

/** KML's integers have 32 bits, so longer ones are declared as doubles. */
function kmlType({ type, width }: Column): string {
  if (type === 'integer') return width < 10 ? 'int' : 'double';
  return type === 'number' ? 'double' : type === 'boolean' ? 'bool' : 'string';
}

/** Attributes go in ExtendedData and not in the description, which viewers show as HTML. */
export function prepareKml(job: Job): Prepared {
  const { layer, survey, options } = job;
  const codes = [...survey.srids].filter((srid) => srid !== undefined);
  if (codes.some((srid) => !axesOf(srid).geographic) || /^PROJ/i.test(layer.prj ?? '')) {
    throw new TopobenchError(
      'KML holds only longitude and latitude, and these coordinates are projected. Reproject them to EPSG:4326 (--crs 4326).',
    );
  }
  const title = survey.columns.find(
    ({ name, type, traits }) => name === 'name' && type === 'text' && !traits.has('padded'),
  );
  const columns = survey.columns.filter((column) => column !== title);

  const placemark = (feature: Feature): string => {
    const name = title ? attributeOf(feature, title.name) : null;
    const data = columns
      .map(({ name: key }) => {
        const value = attributeOf(feature, key);
        return value === null ? '' : `<SimpleData name="${escapeXml(key)}">${escapeXml(valueText(value))}</SimpleData>`;
      })
      .join('');
    return [
      feature.id === undefined ? '<Placemark>' : `<Placemark id="${escapeXml(String(feature.id))}">`,
      name === null ? '' : `<name>${escapeXml(valueText(name))}</name>`,
      data && `<ExtendedData><SchemaData schemaUrl="#fields">${data}</SchemaData></ExtendedData>`,
      feature.geometry ? geometryText(feature.geometry, options.decimals) : '',
      '</Placemark>\n',
    ].join('');
  };
  const name = escapeXml(layer.name);
  const fields = columns.map((column) => `<SimpleField name="${escapeXml(column.name)}" type="${kmlType(column)}"/>\n`);
  const head = [
    `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n<name>${name}</name>\n`,
    fields.length > 0 ? `<Schema name="${name}" id="fields">\n${fields.join('')}</Schema>\n` : '',
  ];
  const written = inRows(job, { head, row: placemark, tail: '</Document>\n</kml>\n' });
  const isWgs84 = [...survey.srids].every((srid) => srid === 4326);
  const losses = [
    ...when(!isWgs84, 'KML is always on WGS 84. The coordinates are written as they are, and will be read as that.'),
    ...when(
      !boxFitsLonLat(survey.box),
      'The coordinates are beyond the range of longitude and latitude, so viewers will refuse or move them.',
    ),
    ...noMeasures(job),
    ...when(
      survey.traits.has('uniform collection') || survey.traits.has('empty') || survey.traits.has('empty part'),
      'KML has one type for all collections, so readers tell them apart only by their parts.',
    ),
    ...nestedAsText(job),
    ...inColumns(job, ({ type }) => type === 'date', 'KML has no dates, so they become text'),
    ...controlCharacters(job),
    ...rounded(job),
  ];
  return { losses, ...written };
}

function geometryText(g: Geometry, decimals: number | undefined): string {
  const path = (tag: string, vertices: Sequence): string =>
    `<${tag}><coordinates>${coordinateText(vertices, ',', decimals)}</coordinates></${tag}>`;
  if (isCollection(g))
    return `<MultiGeometry>${g.parts.map((part) => geometryText(part, decimals)).join('')}</MultiGeometry>`;
  if (g.type !== 'Polygon') return path(g.type, g.coordinates);
  const rings = g.rings.map((ring, i) => {
    const side = i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${side}>${path('LinearRing', ring)}</${side}>`;
  });
  return `<Polygon>${rings.join('')}</Polygon>`;
}
