// TopoJSON 1.0. Arcs are joined here, because topojson-client pads short rings and drops what it does not know.
import { transform } from 'topojson-client';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { checkNesting } from '../errors.ts';
import { defaultSrid } from '../geojson/collection.ts';
import { crsNotes, declaredSrid, readFeature } from '../geojson/objects.ts';
import { interpretJson, strictJson } from '../json/interpret.ts';
import { scanJson } from '../json/parse.ts';
import { nestedLists } from '../json/positions.ts';
import { describeValue, isList, isRecord, JsonShapeError } from '../json/value.ts';
import { type Layer, layerOf, type Properties, type Value, withLayerSrid } from '../layer.ts';

/** How many arrays lie round the list of arcs of one line or ring. */
const ARC_DEPTHS = new Map([
  ['LineString', 0],
  ['MultiLineString', 1],
  ['Polygon', 1],
  ['MultiPolygon', 2],
]);

/** A layer for each object of the topology. */
export function readTopoJson(text: string): Layer[] {
  return interpretJson(text, strictJson(text) ?? scanJson(text, 0).value, (topology) => {
    if (!isRecord(topology) || !isRecord(topology.objects) || Object.keys(topology.objects).length === 0) {
      throw new JsonShapeError('a Topology needs "objects".', isRecord(topology) ? topology : {});
    }
    const decoder = new TopologyDecoder(topology);
    return Object.entries(topology.objects).map(([name, object]) => {
      const members =
        isRecord(object) && object.type === 'GeometryCollection' ? listOf(object, 'geometries') : [object];
      const features = members.map((member) => {
        const geometry = decoder.geoJson(member, topology, 1);
        const { id = null, properties = null } = isRecord(member) ? member : {};
        return readFeature({ type: 'Feature', id, properties, geometry }, topology);
      });
      const layer = layerOf(features, { name, format: 'TopoJSON', notes: crsNotes(topology) });
      return withLayerSrid(layer, topology.crs === undefined ? defaultSrid(features) : declaredSrid(topology));
    });
  });
}

function listOf(object: Properties, name: string): readonly Value[] {
  const value = object[name];
  if (isList(value)) return value;
  throw new JsonShapeError(`expected an array as "${name}" but found ${describeValue(value)}.`, object);
}

function numbersOf(value: Value | undefined, parent: object): [number, number, ...number[]] {
  const numbers = isList(value) ? value.filter((item) => typeof item === 'number') : [];
  if (isList(value) && numbers.length === value.length && numbers.length >= 2)
    return [numbers[0], numbers[1], ...numbers.slice(2)];
  throw new JsonShapeError('expected an array of two or more numbers.', isList(value) ? value : parent);
}

class TopologyDecoder {
  private readonly place: (position: number[], isDelta?: boolean) => number[];
  private readonly arcs: number[][][];
  private vertices = 0;

  constructor(topology: Properties) {
    const given = topology.transform;
    const pair = (holder: Properties, name: string): [number, number] => {
      const [x, y] = numbersOf(holder[name], holder);
      return [x, y];
    };
    this.place = transform(
      isRecord(given) ? { scale: pair(given, 'scale'), translate: pair(given, 'translate') } : null,
    );
    this.arcs = nestedLists(topology.arcs === undefined ? [] : listOf(topology, 'arcs')).map((arc) =>
      arc.map((position, i) => this.place(numbersOf(position, arc), i > 0)),
    );
  }

  geoJson(object: Value, parent: object, depth: number): Value {
    if (!isRecord(object))
      throw new JsonShapeError(`expected a geometry object but found ${describeValue(object)}.`, parent);
    const { type = null } = object;
    if (type === null) return null;
    if (type === 'GeometryCollection') {
      checkNesting('collections', depth);
      const parts = listOf(object, 'geometries').map((part) => this.geoJson(part, object, depth + 1));
      return { type, geometries: parts.filter((part) => part !== null) };
    }
    const place = (position: Value | undefined): number[] => this.place(numbersOf(position, object));
    if (type === 'Point') return { type, coordinates: place(object.coordinates) };
    if (type === 'MultiPoint') return { type, coordinates: listOf(object, 'coordinates').map(place) };
    const nesting = typeof type === 'string' ? ARC_DEPTHS.get(type) : undefined;
    if (nesting === undefined)
      throw new JsonShapeError(`unknown TopoJSON geometry type ${describeValue(type)}.`, object);
    return { type, coordinates: this.paths(listOf(object, 'arcs'), nesting) };
  }

  private paths(list: readonly Value[], nesting: number): Value {
    if (nesting > 0) return nestedLists(list).map((inner) => this.paths(inner, nesting - 1));
    const arcs = list.map((index) => {
      const arc = typeof index === 'number' ? this.arcs[index < 0 ? -index - 1 : index] : undefined;
      if (!arc)
        throw new JsonShapeError(
          `there is no arc ${describeValue(index)}: the topology has ${this.arcs.length}.`,
          list,
        );
      this.vertices += arc.length;
      return { arc, isReversed: Number(index) < 0 };
    });
    checkVertexLimit(this.vertices);
    const path: number[][] = [];
    for (const { arc, isReversed } of arcs) {
      for (const [i, position] of (isReversed ? arc.toReversed() : arc).entries()) {
        const last = path.at(-1);
        if (i > 0 || last?.[0] !== position[0] || last[1] !== position[1]) path.push(position);
      }
    }
    return path;
  }
}
