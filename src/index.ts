export type { Advice, AdviceFix, AdviceKind, AdviceList } from './algorithms/advice/advice.ts';
export type { AdviceOptions } from './algorithms/advice/advise.ts';
export { advise } from './algorithms/advice/advise.ts';
export { applyAdvice } from './algorithms/advice/apply.ts';
export type { Vector } from './algorithms/affine/control-vectors.ts';
export {
  affineFromBaselines,
  affineFromControlVectors,
  transformByBaselines,
  transformByVectors,
} from './algorithms/affine/control-vectors.ts';
export type { OriginOptions } from './algorithms/affine/maps.ts';
export {
  reflectionMatrix,
  rotationMatrix,
  scaleMatrix,
  shearMatrix,
  translationMatrix,
} from './algorithms/affine/maps.ts';
export type { Affine } from './algorithms/affine/matrix.ts';
export { affineTransform, composeAffine, invertAffine } from './algorithms/affine/matrix.ts';
export type { PivotOptions } from './algorithms/affine/transforms.ts';
export { reflect, rotate, scale, shear, translate } from './algorithms/affine/transforms.ts';
export { buffer } from './algorithms/buffer/buffer.ts';
export type { BufferOptions } from './algorithms/buffer/style.ts';
export type { ComparedVertex, Comparison, VertexMove } from './algorithms/compare/compare-vertices.ts';
export { compareVertices } from './algorithms/compare/compare-vertices.ts';
export { equalsExact, equalsNormalized } from './algorithms/compare/equals.ts';
export { normalize } from './algorithms/compare/normalize.ts';
export { boundary } from './algorithms/construct/boundary.ts';
export { centroid } from './algorithms/construct/centroid.ts';
export { envelopeShape } from './algorithms/construct/envelope-shape.ts';
export { interiorPoint } from './algorithms/construct/interior-point.ts';
export { minimumClearance, minimumClearanceLine } from './algorithms/distance/clearance.ts';
export { distance, isWithinDistance, nearestPoints } from './algorithms/distance/distance.ts';
export { frechetDistance, frechetLine } from './algorithms/distance/frechet.ts';
export { hausdorffDistance, hausdorffLine } from './algorithms/distance/hausdorff.ts';
export { clipByRectangle } from './algorithms/edit/clip.ts';
export { densify } from './algorithms/edit/densify.ts';
export type { OrientOptions } from './algorithms/edit/direction.ts';
export { orientPolygons, reverse } from './algorithms/edit/direction.ts';
export { extractByDimension } from './algorithms/edit/extract.ts';
export type { ForceDimensionsOptions } from './algorithms/edit/force-layout.ts';
export { forceDimensions } from './algorithms/edit/force-layout.ts';
export type { SmallPartOptions } from './algorithms/edit/remove.ts';
export { removeHoles, removeRepeatedPoints, removeSmallParts } from './algorithms/edit/remove.ts';
export { snap } from './algorithms/edit/snap.ts';
export { split } from './algorithms/edit/split.ts';
export type { FrameOptions } from './algorithms/generate/frame.ts';
export type { GridOptions, SeedOptions, StarOptions } from './algorithms/generate/shapes.ts';
export { grid, hilbertCurve, kochSnowflake, randomPoints, star } from './algorithms/generate/shapes.ts';
export type { GeodesicBufferOptions } from './algorithms/geodesic/buffer.ts';
export { geodesicBuffer } from './algorithms/geodesic/buffer.ts';
export { geodesicDensify } from './algorithms/geodesic/densify.ts';
export { geodesicDistance } from './algorithms/geodesic/distance.ts';
export { geodesicArea, geodesicLength } from './algorithms/geodesic/measure.ts';
export { minimumBoundingCircle } from './algorithms/hull/bounding-circle.ts';
export { minimumRotatedRectangle, minimumWidth } from './algorithms/hull/calipers.ts';
export type { Circle } from './algorithms/hull/circle.ts';
export type { ConcaveHullOptions } from './algorithms/hull/concave-hull.ts';
export { concaveHull } from './algorithms/hull/concave-hull.ts';
export { convexHull } from './algorithms/hull/convex-hull.ts';
export type { CircleOptions, EmptyCircleOptions } from './algorithms/hull/empty-circle.ts';
export { largestEmptyCircle, maximumInscribedCircle } from './algorithms/hull/empty-circle.ts';
export type { LineMergeOptions } from './algorithms/lines/merge.ts';
export { lineMerge } from './algorithms/lines/merge.ts';
export type { OffsetCurveOptions } from './algorithms/lines/offset-curve.ts';
export { offsetCurve } from './algorithms/lines/offset-curve.ts';
export type { AlongOptions } from './algorithms/lines/referencing.ts';
export { lineInterpolatePoint, lineLocatePoint, lineSubstring } from './algorithms/lines/referencing.ts';
export { sharedPaths } from './algorithms/lines/shared-paths.ts';
export type { VariableBufferOptions } from './algorithms/lines/variable-buffer.ts';
export { variableBuffer } from './algorithms/lines/variable-buffer.ts';
export { area } from './algorithms/measure/area.ts';
export { length } from './algorithms/measure/length.ts';
export { node } from './algorithms/noding/node.ts';
export type { Polygonized, PolygonizeOptions } from './algorithms/noding/polygonize.ts';
export { polygonize, polygonizeFull } from './algorithms/noding/polygonize.ts';
export { difference, intersection, symDifference, union } from './algorithms/overlay/overlay.ts';
export { reducePrecision, reduceToFloat32 } from './algorithms/overlay/reduce-precision.ts';
export type { OverlayOptions } from './algorithms/overlay/rule.ts';
export { unaryUnion } from './algorithms/overlay/unary-union.ts';
export {
  contains,
  containsProperly,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopo,
  intersects,
  overlaps,
  touches,
  within,
} from './algorithms/relate/predicates.ts';
export type { PreparedGeometry } from './algorithms/relate/prepared.ts';
export { prepare } from './algorithms/relate/prepared.ts';
export { relate, relatePattern } from './algorithms/relate/relate.ts';
export type { RepairOptions } from './algorithms/repair/make-valid.ts';
export { makeValid } from './algorithms/repair/make-valid.ts';
export { simplify, simplifyPreserveTopology } from './algorithms/simplify/simplify.ts';
export { smooth } from './algorithms/simplify/smooth.ts';
export { simplifyVisvalingam } from './algorithms/simplify/visvalingam.ts';
export { triangulatePolygon } from './algorithms/triangulate/constrained.ts';
export type { DelaunayOptions } from './algorithms/triangulate/delaunay.ts';
export { delaunayTriangles } from './algorithms/triangulate/delaunay.ts';
export type { VoronoiOptions } from './algorithms/triangulate/voronoi.ts';
export { voronoiPolygons } from './algorithms/triangulate/voronoi.ts';
export type { BoundaryOptions, BoundaryRule } from './algorithms/validity/boundary-rule.ts';
export type { Problem, ProblemKind, ProblemSite, Problems } from './algorithms/validity/problem.ts';
export { isSimple, nonSimplePoints } from './algorithms/validity/simple.ts';
export type { ValidityOptions } from './algorithms/validity/validate.ts';
export { isValid, validate } from './algorithms/validity/validate.ts';
export type { CodeTarget } from './cases/code/names.ts';
export { writeCode } from './cases/code/write-code.ts';
export type { CaseFile, CaseTest, TestCase } from './cases/model.ts';
export { readCaseFile } from './cases/read-xml.ts';
export type { Verdict } from './cases/run.ts';
export { runCase } from './cases/run.ts';
export { shrink, shrinkPair } from './cases/shrink/shrink.ts';
export { writeCaseFile } from './cases/write-xml.ts';
export { BytesError, TextError } from './formats/errors.ts';
export type { ExportFormat } from './formats/export/formats.ts';
export type { WriteOptions } from './formats/export/job.ts';
export { writeLayer } from './formats/export/write-layer.ts';
export type { BadShapes, ReadOptions } from './formats/files/options.ts';
export { readFiles } from './formats/files/read-files.ts';
export type { InputFile } from './formats/files/source.ts';
export type { TextReading } from './formats/find/read-text.ts';
export { findGeometries, readText } from './formats/find/read-text.ts';
export type { FindOptions } from './formats/find/search.ts';
export { readGeoJson } from './formats/geojson/read.ts';
export type { GeoJsonOptions } from './formats/geojson/write.ts';
export { writeGeoJson } from './formats/geojson/write.ts';
export type { Feature, Field, Layer } from './formats/layer.ts';
export { layerOf } from './formats/layer.ts';
export { readSqlServer } from './formats/sqlserver/read.ts';
export type { SqlServerType } from './formats/sqlserver/structure.ts';
export { writeSqlServer } from './formats/sqlserver/write.ts';
export { readWkb } from './formats/wkb/read.ts';
export type { WkbOptions } from './formats/wkb/write.ts';
export { writeWkb, writeWkbHex } from './formats/wkb/write.ts';
export { readWkt } from './formats/wkt/read.ts';
export type { WktOptions } from './formats/wkt/write.ts';
export { writeWkt } from './formats/wkt/write.ts';
export type { GeometryOptions, Vertices } from './geometry/constructors.ts';
export {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from './geometry/constructors.ts';
export type { SequenceEdit, SequencePlace } from './geometry/editor.ts';
export { editGeometry, mapVertices } from './geometry/editor.ts';
export type { Envelope } from './geometry/envelope.ts';
export { envelope } from './geometry/envelope.ts';
export { LimitError, TopobenchError } from './geometry/errors.ts';
export { sequence, sequenceLength, toFloat32Array, toFloat64Array, vertexAt } from './geometry/sequence.ts';
export type { TransformHooks } from './geometry/transformer.ts';
export { transformGeometry } from './geometry/transformer.ts';
export { dimension, isEmpty, vertexCount } from './geometry/traversal.ts';
export type {
  Geometry,
  GeometryCollection,
  GeometryType,
  Layout,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  PartPath,
  Point,
  Polygon,
  Position,
  Sequence,
} from './geometry/types.ts';
export type { CoverageKind, CoverageOptions } from './layers/coverage/check.ts';
export { checkCoverage } from './layers/coverage/check.ts';
export { dissolveLayer } from './layers/coverage/dissolve.ts';
export { simplifyCoverage } from './layers/coverage/simplify.ts';
export { reproject, reprojectLayer } from './layers/crs/reproject.ts';
export type { Finding, Findings } from './layers/finding.ts';
export type { Condition, FilterOptions, NearOptions } from './layers/query/filter.ts';
export { featuresNear, filterLayer } from './layers/query/filter.ts';
export type { CountOptions, JoinOptions } from './layers/query/join.ts';
export { countPerPolygon, spatialJoin } from './layers/query/join.ts';
export type { FeatureRepair, LayerRepair, ShapeFigures } from './layers/repair.ts';
export { repairLayer } from './layers/repair.ts';
export { checkRules } from './layers/rules/check.ts';
export type { Rules, TypeRules } from './layers/rules/rules.ts';
export type { SchemaOptions } from './layers/rules/schema.ts';
export { jsonSchema, openApiDocument } from './layers/rules/schema.ts';
export type { BreachKind } from './layers/rules/shape-breaches.ts';
export type { LayerOperationOptions } from './operations/on-layer.ts';
export { runOnLayer } from './operations/on-layer.ts';
export { describeOperation, listOperations, runOperation } from './operations/registry.ts';
export { runSteps } from './operations/run-steps.ts';
export type { Step } from './operations/steps.ts';
export type { Operands, OperationDescription, OperationResult } from './operations/types.ts';
