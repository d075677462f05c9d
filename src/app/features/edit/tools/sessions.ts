// The tools are fetched together, just after the first paint, so that none keeps the user waiting.
import { dimension, isEmpty } from '../../../../geometry/traversal.ts';
import type { ToolSession } from '../../../canvas/tool.ts';
import { getWork } from '../../../state/store.ts';
import { pathTool, pointTool } from './path-tool.tsx';
import { target } from './placing.ts';

export { freehandTool } from './freehand-tool.tsx';
export { marqueeTool } from './marquee.ts';
export { selectTool } from './select-tool.ts';
export { circleTool, rectangleTool } from './span-tool.tsx';
export { pathTool, pointTool };

/** Draws one more of what the operand is made of. */
export function partTool(): ToolSession {
  const { geometry } = getWork()[target()];
  const kind = geometry && !isEmpty(geometry) ? dimension(geometry) : 2;
  return kind === 0 ? pointTool('part') : pathTool(kind === 2, 'part');
}
