import { withSrid } from '../../geometry/constructors.ts';
import type { Job, Prepared } from '../export/job.ts';
import { inColumns, noDefinition, noEmptyZ, noMeasures, noRings, rounded, when } from '../export/losses.ts';
import { inRows } from '../export/rows.ts';
import { boxFitsLonLat } from '../layer.ts';
import { crsMember, writeFeature, writeGeoJson } from './write.ts';

/** WGS 84 goes without saying. Any other system is named in a `crs` member. */
export function prepareGeoJson(job: Job, isLines: boolean): Prepared {
  const { layer, survey, options } = job;
  const { decimals, formatted } = options;
  const isStandard = survey.srid === 4326 && boxFitsLonLat(survey.box);
  const isNamed = !isStandard && [...survey.srids, survey.srid].some((srid) => srid !== undefined);
  const shared = isLines || isStandard ? undefined : survey.srid;
  const crs = isNamed && shared === undefined;

  const isCollection = !isLines && !layer.bare;
  const opening = `{"type":"FeatureCollection",${shared === undefined ? '' : `${crsMember(shared)},`}"features":[`;
  const written = inRows(job, {
    ...(isCollection ? { head: [opening], tail: '\n]}\n' } : {}),
    row(feature, index) {
      const geometry = feature.geometry && withSrid(feature.geometry, feature.geometry.srid ?? layer.srid);
      if (isLines) return `${writeFeature({ ...feature, geometry }, { decimals, crs })}\n`;
      if (layer.bare && geometry) return `${writeGeoJson(geometry, { decimals, formatted, crs: isNamed })}\n`;
      return `${index > 0 ? ',' : ''}\n${writeFeature({ ...feature, geometry }, { decimals, crs })}`;
    },
  });
  const losses = [
    ...noMeasures(job),
    ...noEmptyZ(job),
    ...noRings(job),
    ...noDefinition(job),
    ...when(
      isNamed,
      'The coordinate system is named in a "crs" member. Readers that keep to RFC 7946 ignore that, and expect WGS 84.',
    ),
    ...when(
      survey.traits.has('non-finite') || survey.traits.has('missing z'),
      'JSON has no NaN or infinity, so they are written as null and 1e999, which many readers refuse.',
    ),
    ...inColumns(job, ({ traits }) => traits.has('non-finite'), 'NaN and infinite values become null'),
    ...rounded(job),
  ];
  return { losses, ...written };
}
