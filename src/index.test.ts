import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from './index.ts';

// A released name must stay, and a new one is a promise. So this list is changed by hand, and only ever grows.
const NAMES = `
  BytesError LimitError TextError TopobenchError advise affineFromBaselines affineFromControlVectors affineTransform
  applyAdvice area boundary buffer centroid checkCoverage checkRules clipByRectangle compareVertices composeAffine
  concaveHull contains containsProperly convexHull countPerPolygon coveredBy covers crosses delaunayTriangles densify
  describeOperation difference dimension disjoint dissolveLayer distance editGeometry envelope envelopeShape
  equalsExact equalsNormalized equalsTopo extractByDimension featuresNear filterLayer findGeometries forceDimensions
  frechetDistance frechetLine geodesicArea geodesicBuffer geodesicDensify geodesicDistance geodesicLength
  geometryCollection grid hausdorffDistance hausdorffLine hilbertCurve interiorPoint intersection intersects
  invertAffine isEmpty isSimple isValid isWithinDistance jsonSchema kochSnowflake largestEmptyCircle layerOf length
  lineInterpolatePoint lineLocatePoint lineMerge lineString lineSubstring linearRing listOperations makeValid
  mapVertices maximumInscribedCircle minimumBoundingCircle minimumClearance minimumClearanceLine
  minimumRotatedRectangle minimumWidth multiLineString multiPoint multiPolygon nearestPoints node nonSimplePoints
  normalize offsetCurve openApiDocument orientPolygons overlaps point polygon polygonize polygonizeFull prepare
  randomPoints readCaseFile readFiles readGeoJson readSqlServer readText readWkb readWkt reducePrecision
  reduceToFloat32 reflect reflectionMatrix relate relatePattern removeHoles removeRepeatedPoints removeSmallParts
  repairLayer reproject reprojectLayer reverse rotate rotationMatrix runCase runOnLayer runOperation runSteps scale
  scaleMatrix sequence sequenceLength sharedPaths shear shearMatrix shrink shrinkPair simplify simplifyCoverage
  simplifyPreserveTopology simplifyVisvalingam smooth snap spatialJoin split star symDifference toFloat32Array
  toFloat64Array touches transformByBaselines transformByVectors transformGeometry translate translationMatrix
  triangulatePolygon unaryUnion union validate variableBuffer vertexAt vertexCount voronoiPolygons withSrid within
  writeCaseFile writeCode writeGeoJson writeLayer writeSqlServer writeWkb writeWkbHex writeWkt
`;

const TYPES = `
  Advice AdviceFix AdviceKind AdviceList AdviceOptions Affine AlongOptions BadShapes BoundaryOptions BoundaryRule
  BreachKind BufferOptions CaseFile CaseTest Circle CircleOptions CodeTarget ComparedVertex Comparison
  ConcaveHullOptions Condition CountOptions CoverageKind CoverageOptions DelaunayOptions EmptyCircleOptions Envelope
  ExportFormat Feature FeatureRepair Field FilterOptions FindOptions Finding Findings ForceDimensionsOptions
  FrameOptions GeoJsonOptions GeodesicBufferOptions Geometry GeometryCollection GeometryOptions GeometryType
  GridOptions InputFile JoinOptions Layer LayerOperationOptions LayerRepair Layout LineMergeOptions LineString
  LinearRing MultiLineString MultiPoint MultiPolygon NearOptions OffsetCurveOptions Operands OperationDescription
  OperationResult OrientOptions OriginOptions OverlayOptions PartPath PivotOptions Point Polygon PolygonizeOptions
  Polygonized Position PreparedGeometry Problem ProblemKind ProblemSite Problems ReadOptions RepairOptions Rules
  SchemaOptions SeedOptions Sequence SequenceEdit SequencePlace ShapeFigures SmallPartOptions SqlServerType
  StarOptions Step TestCase TextReading TransformHooks TypeRules ValidityOptions VariableBufferOptions Vector Verdict
  VertexMove Vertices VoronoiOptions WkbOptions WktOptions WriteOptions
`;

it('exports exactly the names that are promised', () => {
  expect(Object.keys(library).sort()).toEqual(NAMES.trim().split(/\s+/).sort());
});

it('exports exactly the types that are promised', () => {
  const lists = [...readFileSync('src/index.ts', 'utf8').matchAll(/^export type \{([^}]*)\}/gm)];
  expect(lists.flatMap(([, list]) => list.match(/\w+/g)).sort()).toEqual(TYPES.trim().split(/\s+/).sort());
});
