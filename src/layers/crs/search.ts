import { parseCrsName } from '../../formats/prj/names.ts';
import { loadSystems, type SystemRow } from '../../formats/prj/table.ts';

export interface SystemSummary {
  readonly srid: number;
  readonly name: string;
  /** `degrees`, `metres`, `feet`, or empty for any other. */
  readonly unit: string;
}

const COMMON = [4326, 3857, 4258, 4269, 3035, 27700, 25832, 2154, 28992, 5070];
const MOST_FOUND = 200;

/** The systems whose code or name has all the words, the exact code first, then short names on today's datums. */
export async function searchSystems(query: string): Promise<SystemSummary[]> {
  const systems = await loadSystems();
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const words = query.split(/\s+/).map(plain).filter(Boolean);
  if (words.length === 0) return COMMON.flatMap((srid) => systems.get(srid) ?? []).map(summary);
  const code = parseCrsName(query)?.srid;
  const matches = ({ srid, name }: SystemRow): boolean => {
    const text = `${srid} ${plain(name)} ${srid === 3857 ? 'webmercator' : ''}`;
    return srid === code || words.every((word) => text.includes(word));
  };
  const rank = ({ srid, name }: SystemRow): number =>
    srid === code
      ? -2
      : COMMON.includes(srid)
        ? -1
        : name.length + (srid > 32_767 ? 100 : /^(WGS 84|ETRS89|NAD83) /.test(name) ? 0 : 10);
  return Array.from(systems.values())
    .filter(matches)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_FOUND)
    .map(summary);
}

function summary({ srid, name, proj }: SystemRow): SystemSummary {
  const unit = proj.includes('longlat')
    ? 'degrees'
    : proj.includes('+units=m')
      ? 'metres'
      : /\+units=(us-)?ft/.test(proj)
        ? 'feet'
        : '';
  return { srid, name, unit };
}
