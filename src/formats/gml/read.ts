// Finds the features of a GML document without its schema: they are the elements whose properties hold geometry.
import type { XmlElement } from '@rgrove/parse-xml';
import { geometryCollection, withSrid } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { ReadLog } from '../files/read-log.ts';
import { detached } from '../text/detached.ts';
import { ancestry, attribute, childrenOf, findAll, localName, XmlShapeError } from '../xml/document.ts';
import { type Dialect, leafAttributes, type XmlFeature } from '../xml/features.ts';
import { MEMBER } from '../xml/outline.ts';
import { type Part, placeOf } from '../xml/parts.ts';
import { isGeometry, linkIn, type Reference, readGmlGeometry, srsNameOf } from './geometry.ts';

type Envelope = Pick<Reference, 'srsName' | 'srsDimension'>;

const isBounds = (element: XmlElement): boolean => localName(element) === 'boundedBy';
const isMember = (element: XmlElement): boolean => MEMBER.test(localName(element));

/** Each type of feature makes a layer. */
export function gmlDialect(): Dialect {
  /** Of the elements that lie in several parts, by their place. */
  const envelopes = new Map<number, Envelope>();
  const seen = { members: false, loose: false, links: false, collection: false, bare: false };

  function study(part: Part): boolean {
    const { root, split, continued } = part;
    seen.members ||= membersIn(root, part).length > 0;
    seen.loose ||= !seen.members && geometriesIn(root).length > 0;
    seen.links ||= findAll(root, (element) => linkIn(element)?.startsWith('#') === true).some((holder) =>
      ancestry(holder).some(isGeometry),
    );
    seen.collection = /FeatureCollection$/.test(localName(root));
    seen.bare = isGeometry(root);
    let isLate = false;
    for (const element of split) {
      const place = placeOf(element, part);
      if (envelopes.has(place) || !childrenOf(element).some(isBounds)) continue;
      envelopes.set(place, detached(envelopeOf(element)));
      isLate ||= continued.has(element);
    }
    return isLate;
  }

  function featuresIn(part: Part): XmlFeature[] {
    const { root, split } = part;
    const reference = references(root, (element) => envelopes.get(placeOf(element, part)) ?? envelopeOf(element));
    if (seen.members || split.size > 0)
      return membersIn(root, part).map((member) => ({ ...featureOf(member, reference), type: localName(member) }));
    const loose = geometriesIn(root);
    const isOwner = loose.length > 0 && !isGeometry(root) && loose.every((each) => each.parent?.parent === root);
    return (isOwner ? [root] : loose).map((element) => featureOf(element, reference));
  }

  return {
    study,
    featuresIn,
    whyWhole() {
      if (!seen.members) return 'This XML has no feature members';
      return seen.links ? 'This GML has links from one geometry to another' : undefined;
    },
    describe: () =>
      seen.members || seen.loose || seen.collection
        ? { format: 'GML', ...(seen.bare ? { bare: true } : {}) }
        : undefined,
  };
}

/** A member may be a collection in turn. Only such a one is ever split. */
function membersIn(collection: XmlElement, part: Part): XmlElement[] {
  const isCollection = (element: XmlElement): boolean =>
    part.split.has(element) || (childrenOf(element).some(isMember) && /Collection$/.test(localName(element)));
  return findAll(collection, (element) => isMember(element) || isGeometry(element))
    .filter(isMember)
    .flatMap((member) => childrenOf(member))
    .flatMap((feature) => (isCollection(feature) ? membersIn(feature, part) : [feature]));
}

function envelopeOf(element: XmlElement): Envelope {
  const { srsName, srsDimension } = childrenOf(childrenOf(element, 'boundedBy')[0])[0]?.attributes ?? {};
  return { srsName, srsDimension };
}

function geometriesIn(element: XmlElement): XmlElement[] {
  return findAll(element, (each) => isBounds(each) || isGeometry(each)).filter((each) => !isBounds(each));
}

function featureOf(element: XmlElement, reference: (geometry: XmlElement) => Reference): XmlFeature {
  const properties = isGeometry(element)
    ? []
    : childrenOf(element).filter((child) => !isBounds(child) && geometriesIn(child).length === 0);
  return {
    id: attribute(element, 'id') ?? element.attributes.fid,
    attributes: properties.flatMap((property) => leafAttributes(property)),
    system() {
      const [first] = geometriesIn(element);
      return first && srsNameOf(first, reference(first));
    },
    geometry(log, index) {
      const parts = geometriesIn(element).map((each) => readNoting(each, reference(each), log));
      if (parts.length <= 1) return parts[0] ?? null;
      log.tally('Made a collection of the several geometries of', index);
      return geometryCollection(
        parts.map((part) => withSrid(part, undefined)),
        { srid: parts[0].srid },
      );
    },
  };
}

function readNoting(element: XmlElement, reference: Reference, log: ReadLog): Geometry {
  const { geometry, swapped, srsName } = readGmlGeometry(element, reference);
  if (swapped) log.note(`"${srsName}" puts latitude or northing first. The axes were swapped, so that X comes first.`);
  if (srsName && geometry.srid === undefined)
    log.note(`"${srsName.slice(0, 80)}" names no EPSG code, so the coordinate system is unknown.`);
  return geometry;
}

/** A geometry takes what it does not state from the nearest envelope round it. */
function references(
  root: XmlElement,
  envelopeFor: (element: XmlElement) => Envelope,
): (geometry: XmlElement) => Reference {
  const bounds = new Map<XmlElement, Envelope>();
  let targets: Map<string, XmlElement> | undefined;
  const gather = (element: XmlElement): [string, XmlElement][] => {
    const id = attribute(element, 'id');
    return [
      ...(id && isGeometry(element) ? [[`#${id}`, element] satisfies [string, XmlElement]] : []),
      ...childrenOf(element).flatMap(gather),
    ];
  };
  return (geometry) => {
    const envelopes = ancestry(geometry).map((element) => {
      const envelope = bounds.get(element) ?? envelopeFor(element);
      bounds.set(element, envelope);
      return envelope;
    });
    const uses = new Map<XmlElement, number>();
    const follow = (link: string): XmlElement | undefined => {
      targets ??= new Map(gather(root));
      const target = targets.get(link);
      if (!target) return undefined;
      // An edge has two sides, so one geometry needs no other more than twice. More would be a loop.
      uses.set(target, (uses.get(target) ?? 0) + 1);
      if ((uses.get(target) ?? 0) > 2)
        throw new XmlShapeError(`the links to "${link.slice(0, 60)}" lead round in a loop.`, target);
      return target;
    };
    return {
      srsName: envelopes.find((each) => each.srsName)?.srsName,
      srsDimension: envelopes.find((each) => each.srsDimension)?.srsDimension,
      follow,
    };
  };
}
