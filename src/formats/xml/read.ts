// Reads KML, GML or GPX part by part, so that the file may be larger than memory. A first pass checks the whole of it,
// and finds the layers and the types of their fields.
import { LIMITS } from '../../geometry/limits.ts';
import type { TextSource } from '../encoding/text-source.ts';
import { checkTextLimit } from '../errors.ts';
import { ReadLog } from '../files/read-log.ts';
import { stemOf } from '../files/source.ts';
import { collectLayer, type FileRecord, featuresIn, type LayerStream } from '../files/stream.ts';
import { gmlDialect } from '../gml/read.ts';
import { GPX } from '../gpx/read.ts';
import { kmlDialect } from '../kml/read.ts';
import { detached } from '../text/detached.ts';
import type { Dialect } from './features.ts';
import { LayerPlan } from './layer-plan.ts';
import { outlineOf } from './outline.ts';
import { type PartText, partsOf } from './parts.ts';

/** A smaller file is one part, which is parsed only once. */
const STREAMED_FROM = 2 ** 23;
const PART_LENGTH = 2 ** 16;
/** Each layer parses the parts that it is in. If that comes to more passes than this, reading whole is quicker. */
const MOST_PASSES = 4;

type Plans = Map<string | undefined, LayerPlan>;

/** The layers, by what the document holds. Undefined if it is none of the three. */
export function openXml(
  text: TextSource,
  partLength = text.source.size > STREAMED_FROM ? PART_LENGTH : Infinity,
): LayerStream[] | undefined {
  const { source, encoding } = text;
  const { cuts, names } = outlineOf(text.chunks(), partLength);
  const isCut = cuts.length > 1;
  const whole = isCut ? undefined : Array.from(partsOf(text, cuts), (each) => each.parse())[0];
  const parts = (): Iterable<PartText> => (whole ? [{ size: source.size, parse: () => whole }] : partsOf(text, cuts));
  const [rootName] = names;
  const isKml = names.has('kml') || names.has('Placemark');
  const dialect = rootName === 'gpx' ? GPX : isKml ? kmlDialect(source.name) : gmlDialect();
  const plans = planLayers(text, parts, dialect);

  const length = cuts[cuts.length - 1].end;
  const reason = isCut ? dialect.whyWhole?.() : undefined;
  if (reason) checkTextLimit(length, `${reason}, so it is read whole. It`);
  const parses = Array.from(plans.values()).reduce((sum, { firsts }) => sum + firsts.size, 0);
  if (reason || (isCut && parses > MOST_PASSES * cuts.length && length <= LIMITS.textBytes))
    return openXml(text, Infinity);

  const details = dialect.describe(text.log);
  if (typeof details !== 'object') return details && [];
  if (plans.size === 0) plans.set(undefined, new LayerPlan(text));
  return Array.from(plans, ([type, plan], i) => {
    plan.check();
    const log = i === 0 ? text.log : new ReadLog();
    const stream = {
      name: plans.size > 1 && type ? type : stemOf(source.name),
      srid: plan.srid,
      ...details,
      features: featuresIn(() => recordsOf(parts(), dialect, type, plan, log)),
      fields: plan.hasAttributes ? undefined : [],
      encoding,
      log,
    };
    if (isCut) return stream;
    const { features, fields } = collectLayer(stream);
    return { ...stream, features, fields };
  });
}

function planLayers(text: TextSource, parts: () => Iterable<PartText>, dialect: Dialect, isStudied = false): Plans {
  const plans: Plans = new Map();
  let [number, isStale] = [0, false];
  for (const { parse } of parts()) {
    const part = parse();
    if (!isStudied && dialect.study?.(part)) isStale = true;
    for (const feature of isStale ? [] : dialect.featuresIn(part)) {
      if (!plans.has(feature.type)) plans.set(detached(feature.type), new LayerPlan(text));
      plans.get(feature.type)?.add(feature, part, number);
    }
    number++;
  }
  return isStale ? planLayers(text, parts, dialect, true) : plans;
}

function* recordsOf(
  parts: Iterable<PartText>,
  dialect: Dialect,
  type: string | undefined,
  plan: LayerPlan,
  log: ReadLog,
): Generator<FileRecord> {
  let number = 0;
  for (const { size, parse } of parts) {
    const first = plan.firsts.get(number++);
    if (first === undefined) continue;
    yield {
      size,
      read() {
        const part = parse();
        const features = dialect.featuresIn(part).filter((feature) => feature.type === type);
        return features.map((feature, i) => plan.read(feature, part, first + i, log));
      },
    };
  }
}
