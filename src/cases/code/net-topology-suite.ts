import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { alike, type Input, importsFor, isExactAsText, type Target } from './target.ts';

const NAMESPACES: Readonly<Record<string, string>> = {
  'Algorithm.Distance': 'DiscreteHausdorffDistance',
  Densify: 'Densifier',
  Geometries: 'PrecisionModel',
  'Geometries.Prepared': 'PreparedGeometryFactory',
  'Geometries.Utilities': 'AffineTransformation GeometryFixer',
  IO: 'WKBReader WKTReader',
  'Operation.Buffer': 'BufferParameters',
  'Operation.Distance': 'DistanceOp',
  'Operation.Overlay': 'SpatialFunction',
  'Operation.OverlayNG': 'OverlayNG OverlayNGRobust UnaryUnionNG',
  Precision: 'GeometryPrecisionReducer MinimumClearance',
  Simplify: 'DouglasPeuckerSimplifier TopologyPreservingSimplifier',
};

const USINGS = Object.fromEntries(
  Object.entries(NAMESPACES).flatMap(([name, types]) =>
    types.split(' ').map((type) => [type, `using NetTopologySuite.${name};`]),
  ),
);

const GRID = 'new PrecisionModel(1.0 / $gridSize)';

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function named(names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, capitalised(name)]));
}

/** .NET Framework does not round every number of more than 15 digits correctly. */
function read({ variable, geometry }: Input): string[] {
  const reading = isExactAsText(geometry, 15)
    ? `new WKTReader().Read("${writeWkt(geometry)}")`
    : `new WKBReader().Read(WKBReader.HexToBytes("${writeWkbHex(geometry, { flavor: 'extended' })}"))`;
  return [
    `var ${variable} = ${reading};`,
    ...(geometry.srid === undefined ? [] : [`${variable}.SRID = ${geometry.srid};`]),
  ];
}

export const netTopologySuite: Target = {
  forms: {
    ...alike(named('intersection union difference symDifference'), (code) => [
      `OverlayNGRobust.Overlay($a, $b, SpatialFunction.${code})`,
      `OverlayNG.Overlay($a, $b, SpatialFunction.${code}, ${GRID})`,
    ]),
    ...alike(
      named('intersects disjoint touches crosses overlaps contains within covers coveredBy distance'),
      (method) => [`$a.${method}($b)`],
    ),
    ...alike(named('isValid isSimple area length centroid interiorPoint boundary envelope'), (property) => [
      `$a.${property}`,
    ]),
    ...alike({ ...named('convexHull reverse'), normalize: 'Normalized' }, (method) => [`$a.${method}()`]),
    unaryUnion: ['OverlayNGRobust.Union($a)', `UnaryUnionNG.Union($a, ${GRID})`],
    buffer: [
      '$a.Buffer($distance)',
      '$a.Buffer($distance, new BufferParameters($quadrantSegments, $cap, $join, $mitreLimit) { IsSingleSided = $singleSided })',
    ],
    makeValid: ['GeometryFixer.Fix($a)', 'new GeometryFixer($a) { KeepCollapsed = $keepCollapsed }.GetResult()'],
    relate: ['$a.Relate($b).ToString()'],
    relatePattern: ['$a.Relate($b, $pattern)'],
    containsProperly: ['PreparedGeometryFactory.Prepare($a).ContainsProperly($b)'],
    equalsTopo: ['$a.EqualsTopologically($b)'],
    equalsExact: ['$a.EqualsExact($b, $tolerance)'],
    equalsNormalized: ['$a.Normalized().EqualsExact($b.Normalized(), $tolerance)'],
    isWithinDistance: ['$a.IsWithinDistance($b, $distance)'],
    nearestPoints: ['$a.Factory.CreateLineString(DistanceOp.NearestPoints($a, $b))'],
    hausdorffDistance: ['DiscreteHausdorffDistance.Distance($a, $b)'],
    minimumClearance: ['MinimumClearance.GetDistance($a)'],
    minimumClearanceLine: ['MinimumClearance.GetLine($a)'],
    simplify: ['DouglasPeuckerSimplifier.Simplify($a, $tolerance)'],
    simplifyPreserveTopology: ['TopologyPreservingSimplifier.Simplify($a, $tolerance)'],
    densify: ['Densifier.Densify($a, $maxLength)'],
    reducePrecision: [`GeometryPrecisionReducer.Reduce($a, ${GRID})`],
    translate: ['AffineTransformation.TranslationInstance($dx, $dy).Transform($a)'],
  },
  literal(value, name) {
    if (name === 'cap' || name === 'join')
      return `${name === 'cap' ? 'EndCapStyle' : 'JoinStyle'}.${capitalised(String(value))}`;
    return typeof value === 'number' && Math.abs(value) >= 2 ** 31 ? value.toExponential() : JSON.stringify(value);
  },
  program(inputs, assignments) {
    const body = [
      ...inputs.flatMap(read),
      ...assignments.map(({ variable, expression }) => `var ${variable} = ${expression};`),
      'System.Console.WriteLine(result);',
    ];
    return ['// dotnet add package NetTopologySuite', ...importsFor(body.join('\n'), USINGS), '', ...body].join('\n');
  },
};
