// The sentences for losses that several formats share. Each gives nothing if the layer has nothing of the kind to lose.
import { hasM, hasZ } from '../../geometry/sequence.ts';
import { counted, listed } from '../text/wording.ts';
import type { Job } from './job.ts';
import type { Column } from './survey.ts';

export function when(condition: boolean, sentence: string): string[] {
  return condition ? [sentence] : [];
}

/** "`sentence`: a and b.", for the columns that pass the test. */
export function inColumns({ survey }: Job, test: (column: Column) => boolean, sentence: string): string[] {
  const names = survey.columns.filter(test).map(({ name }) => name);
  return when(names.length > 0, `${sentence}: ${listed(names)}.`);
}

export function renamedColumns({ survey }: Job, names: readonly string[], reason: string): string[] {
  const changes = survey.columns.flatMap(({ name }, i) => (name === names[i] ? [] : [`${name} → ${names[i]}`]));
  return when(changes.length > 0, `${reason}: ${changes.join(', ')}.`);
}

export function noAttributes(job: Job): string[] {
  const { survey, title } = job;
  return [
    ...inColumns(job, () => true, `${title} has no attributes, so these are left out`),
    ...noIds(job),
    ...when(
      survey.withoutGeometry > 0,
      `Left out, for lack of a geometry: ${counted(survey.withoutGeometry, 'feature')}.`,
    ),
  ];
}

export function noIds({ survey, title }: Job): string[] {
  return when(survey.hasIds, `${title} has no place for the features' ids, so they are left out.`);
}

export function noMeasures({ survey, title }: Job): string[] {
  return when([...survey.layouts].some(hasM), `${title} has no M, so the measures are left out.`);
}

/** For formats in which only the vertices show that there is a Z. */
export function noEmptyZ({ survey: { traits, layouts }, title }: Job): string[] {
  const isLost = (traits.has('empty') || traits.has('empty part')) && [...layouts].some(hasZ);
  return when(isLost, `In ${title} an empty geometry or part has no Z.`);
}

export function noRings({ survey, title }: Job): string[] {
  return when(survey.traits.has('ring'), `${title} has no LinearRing, so each becomes a line.`);
}

export function noSystem({ layer, survey, title }: Job): string[] {
  const codes = [...survey.srids].filter((srid) => srid !== undefined);
  const which = codes.length > 0 ? ` (SRID ${listed(codes)})` : '';
  return when(codes.length > 0 || layer.prj !== undefined, `${title} does not record the coordinate system${which}.`);
}

/** For formats that name a system only by its code. */
export function noDefinition({ layer, survey, title }: Job): string[] {
  const isLost = layer.prj !== undefined && survey.srid === undefined;
  return when(isLost, `The coordinate system has no EPSG code, so ${title} does not record it.`);
}

/** For formats with one system for all features. */
export function oneSystem({ survey, title }: Job): string[] {
  return when(survey.srids.size > 1, `The features are in different coordinate systems, so ${title} records none.`);
}

export function rounded({ options: { decimals } }: Job): string[] {
  return when(
    decimals !== undefined,
    `Coordinates are rounded to ${counted(decimals ?? 0, 'decimal place')}, which can make a shape invalid.`,
  );
}

export function nestedAsText(job: Job): string[] {
  return inColumns(job, ({ type }) => type === 'json', 'Lists, objects and mixed types become text');
}

export function untyped(job: Job): string[] {
  const isText = ({ type }: Column): boolean => type === 'text' || type === 'date';
  return [
    ...when(
      job.survey.columns.length > 0,
      `${job.title} does not record the types of fields, so a reader has to guess them.`,
    ),
    ...nestedAsText(job),
    ...inColumns(
      job,
      (column) => isText(column) && (column.traits.has('empty') || column.traits.has('padded')),
      'Readers take empty text for no value, and drop spaces round text',
    ),
  ];
}

export function controlCharacters(job: Job): string[] {
  return inColumns(
    job,
    ({ traits }) => traits.has('control'),
    'XML cannot hold control characters, so they become \ufffd',
  );
}
