import type { Envelope } from '../../../../geometry/envelope.ts';
import { nearestDouble, toIntegers } from '../../../../kernel/exact.ts';
import { orient } from '../../../../kernel/orientation.ts';
import { onSegment } from '../../../../kernel/segments.ts';
import type { Edge, Mesh, Node, Scale } from './mesh.ts';

/** A free node too close to something else for the eye: to the node `from`, or with `to`, to the stretch between. */
export interface Gap {
  readonly node: Node;
  readonly edge: Edge;
  readonly from: Node;
  readonly to?: Node;
  /** 1 if the node lies left of the stretch, -1 if right. */
  readonly side: number;
  /** About how wide it is on the screen. */
  readonly pixels: number;
}

/** Gaps narrower than this many pixels are revealed. */
const NEAR = 2;
const MOST_GAPS_EACH = 8;

/** How far along a stretch a node lies, as a fraction, and how many pixels to its left. */
export function offsetFrom(from: Node, to: Node, { x, y }: Node, [perX, perY]: Scale): { along: number; left: number } {
  const [dx, dy] = [(to.x - from.x) * perX, (to.y - from.y) * perY];
  const length = Math.hypot(dx, dy);
  const ahead = (x - from.x) * perX * (dx / length) + (y - from.y) * perY * (dy / length);
  const behind = (to.x - x) * perX * (dx / length) + (to.y - y) * perY * (dy / length);
  // Measured from the nearer end, so that a node a hair short of it is not rounded onto it.
  const along =
    behind < ahead ? Math.min(1 - behind / length, behind > 0 ? 1 - Number.EPSILON : Infinity) : ahead / length;
  return { along, left: (orient(from.x, from.y, to.x, to.y, x, y) * perX * perY) / length };
}

function edgesNear(mesh: Mesh, { x, y }: Node, [perX, perY]: Scale): Edge[] {
  return mesh.edgesIn(x - NEAR / perX, y - NEAR / perY, x + NEAR / perX, y + NEAR / perY);
}

/** Puts each free node into the edges that it lies on, so that they follow it when it is pushed. */
export function joinContacts(mesh: Mesh, scale: Scale): void {
  for (const node of mesh.freeNodes) {
    for (const { nodes } of edgesNear(mesh, node, scale)) {
      if (nodes.includes(node)) continue;
      const after = nodes.findIndex(
        (to, i) => i > 0 && onSegment(nodes[i - 1].x, nodes[i - 1].y, to.x, to.y, node.x, node.y),
      );
      if (after > 0) nodes.splice(after, 0, node);
    }
  }
}

function gapsAt(mesh: Mesh, node: Node, scale: Scale): Gap[] {
  const gaps: Gap[] = [];
  const met = new Set([node]);
  for (const edge of edgesNear(mesh, node, scale)) {
    edge.nodes.forEach((from, i) => {
      const pixels = Math.hypot((from.x - node.x) * scale[0], (from.y - node.y) * scale[1]);
      if (pixels < NEAR && !met.has(from)) gaps.push({ node, edge, from, side: 0, pixels });
      met.add(from);
      const to = edge.nodes[i + 1];
      if (!to || to === from || edge.nodes.includes(node)) return;
      const { along, left } = offsetFrom(from, to, node, scale);
      const side = Math.sign(orient(from.x, from.y, to.x, to.y, node.x, node.y));
      if (along > 0 && along < 1 && Math.abs(left) < NEAR)
        gaps.push({ node, edge, from, to, side, pixels: Math.abs(left) });
    });
  }
  gaps.sort((p, q) => p.pixels - q.pixels);
  // A crowded line is one thing to the eye, and its nearest bit stands for it; a node on it is not apart from it.
  const isCrowded = ({ from, to }: Gap): boolean => !from.free && !to?.free;
  const onCrowd = edgesNear(mesh, node, scale).some(
    ({ nodes }) => nodes.includes(node) && nodes.some(({ free }) => !free),
  );
  const crowd = onCrowd ? undefined : gaps.find(isCrowded);
  return gaps
    .filter((gap) => gap === crowd || (!isCrowded(gap) && !(onCrowd && !gap.to && gap.pixels > 0.1)))
    .slice(0, MOST_GAPS_EACH);
}

/** The gaps of the free nodes in a box, each node's narrowest first. */
export function findGaps(mesh: Mesh, { minX, minY, maxX, maxY }: Envelope, scale: Scale): Gap[] {
  const inside = [...mesh.freeNodes].filter(({ x, y }) => x >= minX && x <= maxX && y >= minY && y <= maxY);
  return inside.flatMap((node) => gapsAt(mesh, node, scale));
}

/** The width of a gap in the data's units, good to the last few bits however narrow it is. */
export function trueWidth({ node, from, to }: Gap): number {
  if (!to) return Math.hypot(node.x - from.x, node.y - from.y);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const { integers, exponent } = toIntegers([from.x, from.y, to.x, to.y, node.x, node.y, length]);
  const [x0, y0, x1, y1, x, y, whole] = integers;
  return Math.abs(nearestDouble((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0), whole, exponent));
}
