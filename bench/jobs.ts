import type { Geometry } from '../src/index.ts';
import { Shapes } from '../testing/random-shapes.ts';
import { checksum, type Engine, type Job, sum } from './engine.ts';
import { topobench } from './library.ts';

/** A job whose answers are geometries, summed up by their area. */
function constructing(name: string, tolerance: number, setUp: <G>(engine: Engine<G>) => () => G[]): Job {
  return {
    name,
    tolerance,
    setUp(engine) {
      const work = setUp(engine);
      return () => {
        const results = work();
        return () => sum(results, engine.area);
      };
    },
  };
}

export function readJob(name: string, geometries: readonly Geometry[]): Job {
  const texts = geometries.map((g) => topobench.writeWkt(g));
  return constructing(name, 1e-9, (engine) => () => texts.map((text) => engine.readWkt(text)));
}

export function writeJob(name: string, geometries: readonly Geometry[]): Job {
  return {
    name,
    tolerance: 1e-9,
    setUp(engine) {
      const inputs = geometries.map(engine.load);
      return () => {
        const texts = inputs.map((g) => engine.writeWkt(g));
        return () => sum(texts, (text) => topobench.area(topobench.readWkt(text)));
      };
    },
  };
}

export function validityJob(name: string, geometries: readonly Geometry[]): Job {
  return {
    name,
    tolerance: 0,
    setUp(engine) {
      const inputs = geometries.map(engine.load);
      return () => {
        const verdicts = inputs.map((g) => engine.isValid(g));
        return () => sum(verdicts, Number);
      };
    },
  };
}

export function intersectionJob(name: string, pairs: readonly (readonly Geometry[])[]): Job {
  return constructing(name, 1e-9, (engine) => {
    const inputs = pairs.map((pair) => pair.map(engine.load));
    return () => inputs.map(([a, b]) => engine.intersection(a, b));
  });
}

export function unionJob(name: string, geometries: readonly Geometry[]): Job {
  return constructing(name, 1e-9, (engine) => {
    const all = engine.load(topobench.geometryCollection(geometries));
    return () => [engine.unaryUnion(all)];
  });
}

export function bufferJob(name: string, geometries: readonly Geometry[], distance: number): Job {
  return constructing(name, 2e-3, (engine) => {
    const inputs = geometries.map(engine.load);
    return () => inputs.map((g) => engine.buffer(g, distance));
  });
}

/** Relates each pair of the geometries whose envelopes meet. */
export function relateJob(name: string, geometries: readonly Geometry[]): Job {
  const boxes = geometries.map(topobench.envelope);
  const order = boxes.map((_, i) => i).sort((i, j) => boxes[i].minX - boxes[j].minX);
  const pairs: [number, number][] = [];
  order.forEach((i, place) => {
    for (let k = place + 1; k < order.length && boxes[order[k]].minX <= boxes[i].maxX; k++) {
      if (boxes[order[k]].minY <= boxes[i].maxY && boxes[i].minY <= boxes[order[k]].maxY) pairs.push([i, order[k]]);
    }
  });
  return {
    name,
    tolerance: 0,
    setUp(engine) {
      const inputs = geometries.map(engine.load);
      return () => {
        const matrices = pairs.map(([i, j]) => engine.relate(inputs[i], inputs[j]));
        return () => checksum(matrices);
      };
    },
  };
}

/** Prepares the geometry, and tests points spread over its envelope. */
export function pointJob(name: string, geometry: Geometry, count: number): Job {
  const { minX, minY, maxX, maxY } = topobench.envelope(geometry);
  const random = new Shapes(1);
  const xs = Float64Array.from({ length: count }, () => minX + random.next() * (maxX - minX));
  const ys = Float64Array.from({ length: count }, () => minY + random.next() * (maxY - minY));
  return {
    name,
    tolerance: 0,
    setUp(engine) {
      const input = engine.load(geometry);
      return () => {
        const contains = engine.pointTest(input);
        let total = 0;
        for (let i = 0; i < count; i++) if (contains(xs[i], ys[i])) total += i;
        return () => total;
      };
    },
  };
}

/** Simplifiers may keep different vertices, so their areas agree only roughly. */
export function simplifyJob(name: string, geometries: readonly Geometry[], tolerance: number): Job {
  return constructing(name, 0.02, (engine) => {
    const inputs = geometries.map(engine.load);
    return () => inputs.map((g) => engine.simplify(g, tolerance));
  });
}
