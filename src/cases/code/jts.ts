import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { alike, type Input, importsFor, isExactAsText, type Target } from './target.ts';

/** Java's string constants end at 65,535 bytes. */
const LONGEST_LITERAL = 60_000;
const TYPES = { geometry: 'Geometry', number: 'double', boolean: 'boolean', text: 'String' };
const RULES: Readonly<Record<string, string>> = {
  mod2: 'MOD2',
  endpoint: 'ENDPOINT',
  multivalent: 'MULTIVALENT_ENDPOINT',
  monovalent: 'MONOVALENT_ENDPOINT',
};

const PACKAGES: Readonly<Record<string, string>> = {
  algorithm: 'BoundaryNodeRule MinimumDiameter',
  'algorithm.distance': 'DiscreteFrechetDistance DiscreteHausdorffDistance',
  densify: 'Densifier',
  geom: 'Geometry PrecisionModel',
  'geom.prep': 'PreparedGeometryFactory',
  'geom.util': 'AffineTransformation GeometryFixer',
  io: 'WKBReader WKTReader',
  linearref: 'LengthIndexedLine',
  operation: 'BoundaryOp',
  'operation.buffer': 'BufferOp BufferParameters',
  'operation.distance': 'DistanceOp',
  'operation.overlayng': 'OverlayNG OverlayNGRobust UnaryUnionNG',
  'operation.relate': 'RelateOp',
  'operation.valid': 'IsSimpleOp',
  precision: 'GeometryPrecisionReducer MinimumClearance',
  simplify: 'DouglasPeuckerSimplifier TopologyPreservingSimplifier',
  'triangulate.polygon': 'ConstrainedDelaunayTriangulator',
};

const IMPORTS = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([name, classes]) =>
    classes.split(' ').map((each) => [each, `import org.locationtech.jts.${name}.${each};`]),
  ),
);

const GRID = 'new PrecisionModel(1 / $gridSize)';
const PREDICATES = 'intersects disjoint touches crosses overlaps contains within covers coveredBy equalsTopo distance';

function stringOf(text: string): string {
  const pieces = text.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, 'g')) ?? [];
  return pieces.length === 1
    ? `"${text}"`
    : `String.join("",\n${pieces.map((piece) => `        "${piece}"`).join(',\n')})`;
}

function read({ variable, geometry }: Input): string[] {
  const reading = isExactAsText(geometry, 17)
    ? `new WKTReader().read(${stringOf(writeWkt(geometry))})`
    : `new WKBReader().read(WKBReader.hexToBytes(${stringOf(writeWkbHex(geometry, { flavor: 'extended' }))}))`;
  return [
    `Geometry ${variable} = ${reading};`,
    ...(geometry.srid === undefined ? [] : [`${variable}.setSRID(${geometry.srid});`]),
  ];
}

export const jts: Target = {
  forms: {
    ...alike(
      { intersection: 'INTERSECTION', union: 'UNION', difference: 'DIFFERENCE', symDifference: 'SYMDIFFERENCE' },
      (code) => [
        `OverlayNGRobust.overlay($a, $b, OverlayNG.${code})`,
        `OverlayNG.overlay($a, $b, OverlayNG.${code}, ${GRID})`,
      ],
    ),
    ...Object.fromEntries(PREDICATES.split(' ').map((name) => [name, [`$a.${name}($b)`]])),
    ...alike(
      {
        isValid: 'isValid',
        area: 'getArea',
        length: 'getLength',
        centroid: 'getCentroid',
        interiorPoint: 'getInteriorPoint',
        envelope: 'getEnvelope',
        convexHull: 'convexHull',
        reverse: 'reverse',
        normalize: 'norm',
      },
      (method) => [`$a.${method}()`],
    ),
    unaryUnion: ['OverlayNGRobust.union($a)', `UnaryUnionNG.union($a, ${GRID})`],
    buffer: [
      '$a.buffer($distance)',
      'BufferOp.bufferOp($a, $distance, new BufferParameters($quadrantSegments, $cap, $join, $mitreLimit))',
    ],
    makeValid: ['GeometryFixer.fix($a)'],
    isSimple: ['$a.isSimple()', 'new IsSimpleOp($a, $boundaryRule).isSimple()'],
    boundary: ['$a.getBoundary()', 'BoundaryOp.getBoundary($a, $boundaryRule)'],
    relate: ['$a.relate($b).toString()', 'RelateOp.relate($a, $b, $boundaryRule).toString()'],
    relatePattern: ['$a.relate($b, $pattern)', 'RelateOp.relate($a, $b, $boundaryRule).matches($pattern)'],
    containsProperly: ['PreparedGeometryFactory.prepare($a).containsProperly($b)'],
    equalsExact: ['$a.equalsExact($b, $tolerance)'],
    equalsNormalized: ['$a.norm().equalsExact($b.norm(), $tolerance)'],
    isWithinDistance: ['$a.isWithinDistance($b, $distance)'],
    nearestPoints: ['$a.getFactory().createLineString(DistanceOp.nearestPoints($a, $b))'],
    hausdorffDistance: ['DiscreteHausdorffDistance.distance($a, $b)'],
    frechetDistance: ['DiscreteFrechetDistance.distance($a, $b)'],
    minimumClearance: ['MinimumClearance.getDistance($a)'],
    minimumClearanceLine: ['MinimumClearance.getLine($a)'],
    minimumWidth: ['MinimumDiameter.getMinimumDiameter($a)'],
    simplify: ['DouglasPeuckerSimplifier.simplify($a, $tolerance)'],
    simplifyPreserveTopology: ['TopologyPreservingSimplifier.simplify($a, $tolerance)'],
    densify: ['Densifier.densify($a, $maxLength)'],
    reducePrecision: [`GeometryPrecisionReducer.reduce($a, ${GRID})`],
    lineSubstring: [
      'new LengthIndexedLine($a).extractLine($fromFraction * $a.getLength(), $toFraction * $a.getLength())',
    ],
    triangulatePolygon: ['ConstrainedDelaunayTriangulator.triangulate($a)'],
    translate: ['AffineTransformation.translationInstance($dx, $dy).transform($a)'],
  },
  literal(value, name) {
    if (name === 'cap' || name === 'join') return `BufferParameters.${`${name}_${value}`.toUpperCase()}`;
    if (name === 'boundaryRule') return `BoundaryNodeRule.${RULES[String(value)]}_BOUNDARY_RULE`;
    if (typeof value === 'string') return JSON.stringify(value);
    return name !== 'quadrantSegments' && /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  },
  program(inputs, assignments) {
    const body = [
      ...inputs.flatMap(read),
      ...assignments.map(({ variable, expression, kind }) => `${TYPES[kind]} ${variable} = ${expression};`),
      'System.out.println(result);',
    ].map((line) => `    ${line}`);
    return [
      '// java -cp jts-core.jar Main.java',
      ...importsFor(body.join('\n'), IMPORTS),
      '',
      'public class Main {',
      '  public static void main(String[] args) throws Exception {',
      ...body,
      '  }',
      '}',
    ].join('\n');
  },
};
