import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { alike, importsFor, isExactAsText, type Target } from './target.ts';

const IMPORTS = {
  shapely: 'import shapely',
  ...Object.fromEntries(
    ['affinity', 'ops', 'validation', 'wkb', 'wkt'].map((name) => [name, `from shapely import ${name}`]),
  ),
  prep: 'from shapely.prepared import prep',
  LineString: 'from shapely.geometry import LineString',
};

/** Numbers are what both Shapely 1.8 and 2 take. */
const STYLES: Readonly<Record<string, number>> = { round: 1, flat: 2, square: 3, mitre: 2, bevel: 3 };

function snakeCased(names: string): Record<string, string> {
  return Object.fromEntries(
    names.split(' ').map((name) => [name, name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)]),
  );
}

/** Forms that work in Shapely 1.8 come first. Those that start with `shapely.` need version 2. */
export const shapely: Target = {
  forms: {
    ...alike({ ...snakeCased('intersection union difference'), symDifference: 'symmetric_difference' }, (name) => [
      `$a.${name}($b)`,
      `shapely.${name}($a, $b, grid_size=$gridSize)`,
    ]),
    ...alike(
      {
        ...snakeCased(
          'intersects disjoint touches crosses overlaps contains within covers coveredBy relate distance hausdorffDistance',
        ),
        equalsTopo: 'equals',
      },
      (method) => [`$a.${method}($b)`],
    ),
    ...alike(
      snakeCased(
        'isValid isSimple area length centroid boundary envelope convexHull minimumClearance minimumRotatedRectangle',
      ),
      (property) => [`$a.${property}`],
    ),
    unaryUnion: ['ops.unary_union($a)', 'shapely.union_all([$a], grid_size=$gridSize)'],
    buffer: [
      '$a.buffer($distance, $quadrantSegments)',
      '$a.buffer($distance, $quadrantSegments, cap_style=$cap, join_style=$join, mitre_limit=$mitreLimit, single_sided=$singleSided)',
    ],
    makeValid: [
      ['validation.make_valid($a)', { method: 'linework' }],
      ['validation.make_valid($a)', { method: 'linework', keepCollapsed: true }],
      'shapely.make_valid($a, method="structure", keep_collapsed=$keepCollapsed)',
    ],
    relatePattern: ['$a.relate_pattern($b, $pattern)'],
    containsProperly: ['prep($a).contains_properly($b)'],
    equalsExact: ['$a.equals_exact($b, $tolerance)'],
    isWithinDistance: ['shapely.dwithin($a, $b, $distance)'],
    frechetDistance: ['shapely.frechet_distance($a, $b)'],
    nearestPoints: ['LineString(ops.nearest_points($a, $b))'],
    interiorPoint: ['$a.representative_point()'],
    normalize: ['$a.normalize()'],
    reverse: ['shapely.reverse($a)'],
    simplify: ['$a.simplify($tolerance, preserve_topology=False)'],
    simplifyPreserveTopology: ['$a.simplify($tolerance, preserve_topology=True)'],
    densify: ['shapely.segmentize($a, $maxLength)'],
    reducePrecision: ['shapely.set_precision($a, $gridSize)'],
    snap: ['ops.snap($a, $b, $tolerance)'],
    node: ['shapely.node($a)'],
    lineMerge: ['ops.linemerge($a)', 'shapely.line_merge($a, directed=$directed)'],
    lineSubstring: ['ops.substring($a, $fromFraction, $toFraction, normalized=True)'],
    lineInterpolatePoint: ['$a.interpolate($distance, normalized=$normalized)'],
    lineLocatePoint: ['$a.project($b, normalized=$normalized)'],
    translate: ['affinity.translate($a, $dx, $dy)'],
  },
  literal(value, name) {
    if (name === 'cap' || name === 'join') return String(STYLES[String(value)]);
    return typeof value === 'boolean' ? (value ? 'True' : 'False') : JSON.stringify(value);
  },
  program(inputs, assignments) {
    const body = [
      ...inputs.map(({ variable, geometry }) =>
        isExactAsText(geometry, 17)
          ? `${variable} = wkt.loads("${writeWkt(geometry)}")`
          : `${variable} = wkb.loads("${writeWkbHex(geometry, { flavor: 'extended' })}", hex=True)`,
      ),
      ...assignments.map(({ variable, expression }) => `${variable} = ${expression}`),
      'print(result)',
    ].join('\n');
    const version = body.includes('method="structure"') ? '2.1' : body.includes('= shapely.') ? '2.0' : '1.8';
    return [`# Shapely ${version} or later`, ...importsFor(body, IMPORTS), '', body].join('\n');
  },
};
