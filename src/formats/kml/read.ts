// OGC KML 2.2. Every Placemark is a feature, in degrees on WGS 84.
import { XmlElement } from '@rgrove/parse-xml';
import { NUMERIC } from '../json/positions.ts';
import { numberOrDigits, type Value } from '../layer.ts';
import { detached } from '../text/detached.ts';
import { counted } from '../text/wording.ts';
import { ancestry, childrenOf, childText, findAll, localName } from '../xml/document.ts';
import type { Dialect, XmlFeature } from '../xml/features.ts';
import { type Part, placeOf } from '../xml/parts.ts';
import { placemarkGeometry } from './geometry.ts';

const named =
  (name: RegExp) =>
  (element: XmlElement): boolean =>
    name.test(localName(element));

const isPlacemark = named(/^Placemark$/);
const isFolder = named(/^Folder$/);

/** `path` tells whether the file is in a KMZ. One there that only links to the others gives no layer. */
export function kmlDialect(path: string): Dialect {
  const counts = { links: 0, outsideLinks: 0, overlays: 0 };
  const types = new Map<string, string>();
  /** Of the folders that lie in several parts, by their place. */
  const folderNames = new Map<number, string>();
  let firstParent: number | undefined;
  let hasFolders = false;

  function study(part: Part): boolean {
    const { root, split } = part;
    const found = findAll(root, named(/^(NetworkLink|(Ground|Photo)Overlay|SimpleField)$/));
    const links = found.filter(named(/^NetworkLink$/));
    counts.links += links.length;
    counts.outsideLinks += links.filter((link) => !/\.(kmz|zip)\//i.test(path) || link.text.includes('://')).length;
    counts.overlays += found.filter(named(/Overlay$/)).length;
    for (const folder of split) {
      const [place, name] = [placeOf(folder, part), childText(folder, 'name')];
      if (name !== undefined && !folderNames.has(place)) folderNames.set(place, detached(name));
    }
    const isLate = firstParent !== undefined;
    for (const { parent } of findAll(root, isPlacemark)) {
      const place = parent instanceof XmlElement ? placeOf(parent, part) : -1;
      firstParent ??= place;
      hasFolders ||= place !== firstParent;
    }
    let isChanged = false;
    for (const { attributes } of found.filter(named(/^SimpleField$/))) {
      if (types.get(attributes.name) === attributes.type) continue;
      types.set(detached(attributes.name), detached(attributes.type));
      isChanged = true;
    }
    return isChanged && isLate;
  }

  function featuresIn(part: Part): XmlFeature[] {
    const names = new Map<XmlElement, string>();
    const nameOf = (folder: XmlElement): string => {
      const name = names.get(folder) ?? folderNames.get(placeOf(folder, part)) ?? childText(folder, 'name') ?? '';
      names.set(folder, name);
      return name;
    };
    const folderOf = (placemark: XmlElement): string | null =>
      ancestry(placemark).filter(isFolder).reverse().map(nameOf).join('/') || null;
    return findAll(part.root, isPlacemark).map((placemark) => ({
      id: placemark.attributes.id,
      attributes: [
        ...attributesOf(placemark, types),
        ...(hasFolders ? [['folder', folderOf(placemark)] as const] : []),
      ],
      geometry: () => placemarkGeometry(placemark),
    }));
  }

  return {
    study,
    featuresIn,
    describe(log) {
      const { links, outsideLinks, overlays } = counts;
      if (firstParent === undefined && links > 0 && outsideLinks + overlays === 0) return 'none';
      if (outsideLinks > 0)
        log.note(`Links to other KML files are not followed, and this one has ${counted(outsideLinks, 'link')}.`);
      if (overlays > 0) log.note(`Images are not read, and this file has ${counted(overlays, 'overlay')}.`);
      return { format: 'KML', srid: 4326 };
    },
  };
}

function attributesOf(placemark: XmlElement, types: ReadonlyMap<string, string>): XmlFeature['attributes'] {
  const own = childrenOf(placemark, 'name', 'description', 'address').map(
    (child) => [localName(child), child.text.trim()] as const,
  );
  const times = childrenOf(placemark, 'TimeStamp', 'TimeSpan').flatMap((time) =>
    childrenOf(time).map((child) => [localName(child), child.text.trim()] as const),
  );
  const data = childrenOf(placemark, 'ExtendedData')
    .flatMap((extended) => childrenOf(extended))
    .flatMap((child): XmlFeature['attributes'] => {
      if (localName(child) === 'Data')
        return [[child.attributes.name ?? '', { untyped: childText(child, 'value') ?? '' }]];
      if (localName(child) !== 'SchemaData') return [[localName(child), { untyped: child.text.trim() }]];
      return childrenOf(child, 'SimpleData').map(({ attributes: { name = '' }, text }) => [
        name,
        typedValue(text, types.get(name)),
      ]);
    });
  return [...own, ...times, ...data];
}

function typedValue(text: string, type: string | undefined): Value {
  const kind = type?.replace(/^xsd:/, '');
  if (kind === undefined) return { untyped: text.trim() };
  if (/^(u?int|u?short|float|double)$/.test(kind))
    return NUMERIC.test(text) ? numberOrDigits(text.trim()) : text.trim() || null;
  return /^bool/.test(kind) && /^\s*([01]|true|false)\s*$/i.test(text) ? /1|true/i.test(text) : text;
}
