import { counted } from '../../../../formats/text/wording.ts';
import { vertexCount } from '../../../../geometry/traversal.ts';
import { letter, OPERAND_NAMES, type Work } from '../../../state/work.ts';

const MOST_LAYERS = 3;

/** A line to know a work by: `A: Polygon, 5 vertices · buffer · parcels`. It is empty if the work is. */
export function summarise(work: Work): string {
  const { a: _a, b: _b, layers, operation, caseFiles = [], ...others } = work;
  const operands = OPERAND_NAMES.map((name) => {
    const { geometry, typed } = work[name];
    if (geometry) return `${letter(name)}: ${geometry.type}, ${counted(vertexCount(geometry), 'vertex', 'vertices')}`;
    return typed && `${letter(name)}: ${typed.text.trim().slice(0, 40)}`;
  });
  const names = layers.length > MOST_LAYERS ? [counted(layers.length, 'layer')] : layers.map(({ layer }) => layer.name);
  const rest = Object.entries(others).map(([key, value]) => {
    const filled = Array.isArray(value) ? value.length > 0 : typeof value === 'object';
    return filled && key;
  });
  const cases = caseFiles.reduce((sum, { file }) => sum + file.cases.length, 0);
  return [...operands, operation?.name, ...names, cases > 0 && counted(cases, 'case'), ...rest]
    .filter(Boolean)
    .join(' · ');
}
