// Finds the features of a GML document without its schema: they are the elements whose properties hold geometry.
import type { XmlElement } from '@rgrove/parse-xml';
import { geometryCollection, withSrid } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { ReadLog } from '../files/read-log.ts';
import type { Layer } from '../layer.ts';
import { ancestry, attribute, childrenOf, findAll, localName, XmlShapeError } from '../xml/document.ts';
import { leafAttributes, type XmlFeature, xmlLayer } from '../xml/features.ts';
import { isGeometry, type Reference, readGmlGeometry } from './geometry.ts';

const isBounds = (element: XmlElement): boolean => localName(element) === 'boundedBy';
const isMember = (element: XmlElement): boolean =>
  /^(members?|featureMembers?|cityObjectMember)$/.test(localName(element));

/** A layer for each type of feature. Undefined if the document is not GML. */
export function readGml(root: XmlElement, text: string, name: string): Layer[] | undefined {
  const reference = references(root);
  const members = featuresIn(root);
  if (members.length === 0) {
    const loose = geometriesIn(root);
    if (loose.length === 0 && !/FeatureCollection$/.test(localName(root))) return undefined;
    const owner = loose.length > 0 && !isGeometry(root) && loose.every((each) => each.parent?.parent === root);
    const features = owner ? [featureOf(root, reference)] : loose.map((element) => featureOf(element, reference));
    return [xmlLayer(features, text, { name, format: 'GML', ...(isGeometry(root) ? { bare: true } : {}) })];
  }
  const byType = new Map<string, XmlFeature[]>();
  for (const member of members) {
    const features = byType.get(localName(member)) ?? [];
    byType.set(localName(member), features);
    features.push(featureOf(member, reference));
  }
  return Array.from(byType, ([type, features]) =>
    xmlLayer(features, text, { name: byType.size > 1 ? type : name, format: 'GML' }),
  );
}

/** A member may be a collection in turn. */
function featuresIn(collection: XmlElement): XmlElement[] {
  return findAll(collection, (element) => isMember(element) || isGeometry(element))
    .filter(isMember)
    .flatMap((member) => childrenOf(member))
    .flatMap((feature) =>
      childrenOf(feature).some(isMember) && /Collection$/.test(localName(feature)) ? featuresIn(feature) : [feature],
    );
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
function references(root: XmlElement): (geometry: XmlElement) => Reference {
  const bounds = new Map<XmlElement, XmlElement | undefined>();
  let targets: Map<string, XmlElement> | undefined;
  const gather = (element: XmlElement): [string, XmlElement][] => {
    const id = attribute(element, 'id');
    return [
      ...(id && isGeometry(element) ? [[`#${id}`, element] satisfies [string, XmlElement]] : []),
      ...childrenOf(element).flatMap(gather),
    ];
  };
  return (geometry) => {
    const envelopes = Array.from(ancestry(geometry), (element) => {
      if (!bounds.has(element)) bounds.set(element, childrenOf(childrenOf(element, 'boundedBy')[0])[0]);
      return bounds.get(element)?.attributes ?? {};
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
