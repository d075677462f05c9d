import { unzlibSync } from 'fflate';

/** A coordinate system of the EPSG's or Esri's. A definition is empty if the system has none of that kind. */
export interface SystemRow {
  readonly srid: number;
  readonly name: string;
  readonly proj: string;
  readonly esriWkt: string;
}

let table: ReadonlyMap<number, SystemRow> | undefined;

/** Every system by its code, current ones first. The table is large, and is loaded on first use. */
export async function loadSystems(): Promise<ReadonlyMap<number, SystemRow>> {
  if (table) return table;
  const { PACKED_SYSTEMS } = await import('./systems.generated.ts');
  const packed = Uint8Array.from(atob(PACKED_SYSTEMS), (letter) => letter.charCodeAt(0));
  const columns = new TextDecoder().decode(unzlibSync(packed)).split('\n');
  const [codes, names, projs, wkts] = columns.map((column) => column.split('\t'));
  table = new Map(
    codes.map((code, i) => [Number(code), { srid: Number(code), name: names[i], proj: projs[i], esriWkt: wkts[i] }]),
  );
  return table;
}
