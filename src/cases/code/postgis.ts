import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { alike, type Input, isExactAsText, type Target } from './target.ts';

/** These stand inside a string of options. */
const UNQUOTED = ['cap', 'join', 'method'];
const RULES = ['mod2', 'endpoint', 'multivalent', 'monovalent'];
const STYLE = 'quad_segs=$quadrantSegments endcap=$cap join=$join mitre_limit=$mitreLimit';

function prefixed(names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, `ST_${name[0].toUpperCase()}${name.slice(1)}`]));
}

function read({ geometry }: Input): string {
  const wkt = writeWkt(geometry, { srid: true });
  return `'${isExactAsText(geometry, 17) && !wkt.includes('LINEARRING') ? wkt : writeWkbHex(geometry)}'::geometry`;
}

export const postgis: Target = {
  forms: {
    ...alike(prefixed('intersection union difference symDifference'), (name) => [
      `${name}($a, $b)`,
      `${name}($a, $b, $gridSize)`,
    ]),
    ...alike(
      {
        ...prefixed('intersects disjoint touches crosses overlaps contains containsProperly within covers coveredBy'),
        ...prefixed('distance hausdorffDistance frechetDistance'),
        equalsTopo: 'ST_Equals',
        equalsExact: 'ST_OrderingEquals',
        nearestPoints: 'ST_ShortestLine',
      },
      (name) => [`${name}($a, $b)`],
    ),
    ...alike(
      {
        ...prefixed('isSimple area centroid boundary envelope convexHull minimumClearance minimumClearanceLine'),
        ...prefixed('reverse normalize node triangulatePolygon'),
        interiorPoint: 'ST_PointOnSurface',
      },
      (name) => [`${name}($a)`],
    ),
    unaryUnion: ['ST_UnaryUnion($a)', 'ST_UnaryUnion($a, $gridSize)'],
    buffer: ['ST_Buffer($a, $distance)', `ST_Buffer($a, $distance, '${STYLE}')`],
    offsetCurve: ["ST_OffsetCurve($a, $distance, 'quad_segs=$quadrantSegments join=$join mitre_limit=$mitreLimit')"],
    makeValid: ["ST_MakeValid($a, 'method=$method keepcollapsed=$keepCollapsed')"],
    isValid: ['ST_IsValid($a)', ['ST_IsValid($a, 1)', { selfTouchingRingsFormHoles: true }]],
    relate: ['ST_Relate($a, $b)', 'ST_Relate($a, $b, $boundaryRule)'],
    relatePattern: ['ST_Relate($a, $b, $pattern)', 'ST_RelateMatch(ST_Relate($a, $b, $boundaryRule), $pattern)'],
    isWithinDistance: ['ST_DWithin($a, $b, $distance)'],
    length: ['ST_Length($a) + ST_Perimeter($a)'],
    simplify: ['ST_Simplify($a, $tolerance)'],
    simplifyPreserveTopology: ['ST_SimplifyPreserveTopology($a, $tolerance)'],
    densify: ['ST_Segmentize($a, $maxLength)'],
    reducePrecision: ['ST_ReducePrecision($a, $gridSize)'],
    orientPolygons: ['ST_ForcePolygonCCW($a)', ['ST_ForcePolygonCW($a)', { shells: 'clockwise' }]],
    removeRepeatedPoints: ['ST_RemoveRepeatedPoints($a, $tolerance)'],
    snap: ['ST_Snap($a, $b, $tolerance)'],
    polygonize: ['ST_Polygonize(ARRAY[ST_Node($a)])'],
    lineMerge: ['ST_LineMerge($a)', 'ST_LineMerge($a, $directed)'],
    lineSubstring: ['ST_LineSubstring($a, $fromFraction, $toFraction)'],
    lineInterpolatePoint: [['ST_LineInterpolatePoint($a, $distance)', { normalized: true }]],
    lineLocatePoint: [['ST_LineLocatePoint($a, $b)', { normalized: true }]],
    delaunayTriangles: ['ST_DelaunayTriangles($a)'],
    translate: ['ST_Translate($a, $dx, $dy)'],
    geodesicDistance: ['ST_Distance($a::geography, $b::geography)'],
    geodesicArea: ['ST_Area($a::geography)'],
    geodesicLength: ['ST_Length($a::geography) + ST_Perimeter($a::geography)'],
  },
  literal(value, name) {
    if (name === 'boundaryRule') return String(RULES.indexOf(String(value)) + 1);
    return typeof value === 'string' && !UNQUOTED.includes(name) ? `'${value.replaceAll("'", "''")}'` : String(value);
  },
  program(inputs, assignments) {
    const sources = [
      ...inputs.map((input) => `(SELECT ${read(input)} AS ${input.variable}) AS input_${input.variable}`),
      ...assignments.map(
        ({ variable, expression }, i) => `LATERAL (SELECT ${expression} AS ${variable}) AS operation_${i + 1}`,
      ),
    ];
    const shown = assignments.at(-1)?.kind === 'geometry' ? 'ST_AsText(result, 30)' : 'result';
    return `SELECT ${shown}\nFROM\n${sources.map((source) => `  ${source}`).join(',\n')};`;
  },
};
