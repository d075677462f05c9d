import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { alike, type Input, isExactAsText, type Target } from './target.ts';

const TYPES = { geometry: 'geometry', number: 'float', boolean: 'bit', text: 'nvarchar(max)' };

function prefixed(names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, `ST${name[0].toUpperCase()}${name.slice(1)}`]));
}

/** SQL Server's own bytes would carry our verdict on validity with them, so WKB is used. That has only X and Y there. */
function read({ variable, geometry }: Input): string {
  const wkt = writeWkt(geometry, { ordinates: 'XY' });
  const made =
    isExactAsText(geometry, 15) && !wkt.includes('LINEARRING')
      ? `STGeomFromText('${wkt}'`
      : `STGeomFromWKB(0x${writeWkbHex(geometry, { flavor: 'iso', ordinates: 'XY' })}`;
  const remark = geometry.layout === 'XY' ? '' : ' -- without Z and M, which these methods ignore';
  return `DECLARE @${variable} geometry = geometry::${made}, ${geometry.srid ?? 0});${remark}`;
}

export const sqlServer: Target = {
  forms: {
    ...alike(
      {
        ...prefixed(
          'intersection union difference symDifference intersects disjoint touches crosses overlaps contains within distance',
        ),
        equalsTopo: 'STEquals',
        nearestPoints: 'ShortestLineTo',
      },
      (method) => [`$a.${method}($b)`],
    ),
    ...alike(
      {
        ...prefixed('isValid isSimple area length centroid boundary envelope convexHull'),
        interiorPoint: 'STPointOnSurface',
      },
      (method) => [`$a.${method}()`],
    ),
    buffer: ['$a.STBuffer($distance)'],
    makeValid: [
      ['$a.MakeValid()', { method: 'linework' }],
      ['$a.MakeValid()', { method: 'linework', keepCollapsed: true }],
    ],
    relatePattern: ['$a.STRelate($b, $pattern)'],
    containsProperly: ["$a.STRelate($b, 'T**FF*FF*')"],
    simplify: ['$a.Reduce($tolerance)'],
  },
  reference: (variable) => `@${variable}`,
  literal: (value) => (typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value)),
  program: (inputs, assignments) =>
    [
      ...inputs.map(read),
      ...assignments.map(({ variable, expression, kind }) => `DECLARE @${variable} ${TYPES[kind]} = ${expression};`),
      `SELECT @result${assignments.at(-1)?.kind === 'geometry' ? '.STAsText()' : ''};`,
    ].join('\n'),
};
