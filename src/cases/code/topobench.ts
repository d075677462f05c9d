import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import type { ParameterValue } from '../../operations/types.ts';
import { isExactAsText, type Target } from './target.ts';

/** The library's functions that take their inputs, then these parameters, then the others as options. */
const REQUIRED: Readonly<Record<string, readonly string[]>> = {
  buffer: ['distance'],
  densify: ['maxLength'],
  equalsExact: ['tolerance'],
  isWithinDistance: ['distance'],
  lineSubstring: ['fromFraction', 'toFraction'],
  reducePrecision: ['gridSize'],
  relatePattern: ['pattern'],
  simplify: ['tolerance'],
  simplifyPreserveTopology: ['tolerance'],
  ...Object.fromEntries(
    `intersection union difference symDifference unaryUnion makeValid isValid isSimple relate intersects disjoint touches
    crosses overlaps contains containsProperly within covers coveredBy equalsTopo area length distance hausdorffDistance
    frechetDistance minimumClearance minimumClearanceLine centroid interiorPoint convexHull minimumRotatedRectangle
    minimumWidth normalize reverse triangulatePolygon`
      .split(/\s+/)
      .map((name) => [name, []]),
  ),
};

function literal(value: ParameterValue): string {
  return typeof value === 'string' ? `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'` : String(value);
}

export const topobench: Target = {
  forms: {},
  literal,
  anyCall({ name, inputs, parameters }, a, b, values) {
    const required = REQUIRED[name];
    const operands = [a, b].slice(0, inputs.length);
    const changed = parameters.filter((each) => values[each.name] !== each.default && !required?.includes(each.name));
    const options =
      changed.length > 0
        ? [`{ ${changed.map((each) => `${each.name}: ${literal(values[each.name])}`).join(', ')} }`]
        : [];
    if (required)
      return `${name}(${[...operands, ...required.map((key) => literal(values[key])), ...options].join(', ')})`;
    const members = operands.map((variable, i) => (variable === 'ab'[i] ? variable : `${'ab'[i]}: ${variable}`));
    return `runOperation(${[`'${name}'`, `{ ${members.join(', ')} }`, ...options].join(', ')}).value`;
  },
  program(inputs, assignments) {
    const reads = inputs.map(({ variable, geometry }) => ({
      variable,
      expression: isExactAsText(geometry, 17)
        ? `readWkt('${writeWkt(geometry, { srid: true })}')`
        : `readWkb('${writeWkbHex(geometry)}')`,
    }));
    const all = [...reads, ...assignments];
    const isGeometry = assignments.at(-1)?.kind === 'geometry';
    const names = new Set([
      ...all.map(({ expression }) => expression.slice(0, expression.indexOf('('))),
      ...(isGeometry ? ['writeWkt'] : []),
    ]);
    return [
      `import { ${[...names].sort().join(', ')} } from 'topobench';`,
      '',
      ...all.map(({ variable, expression }) => `const ${variable} = ${expression};`),
      `console.log(${isGeometry ? 'writeWkt(result)' : 'result'});`,
    ].join('\n');
  },
};
