import type { Position } from '../../../../geometry/types.ts';
import { orient } from '../../../../kernel/orientation.ts';
import { meeting } from '../../../../kernel/segments.ts';
import { FARTHEST_PUSH } from '../../../canvas/vertices.ts';
import { type Gap, offsetFrom } from './gaps.ts';
import type { Edge, Mesh, Node, Scale } from './mesh.ts';

/** How wide a gap is drawn, in pixels. */
const WIDTH = 14;
const RELAXATIONS = 12;
/** A push that changes the topology is halved this many times before it is given up. */
const HALVINGS = 3;

export function isPushed({ pushX, pushY }: Node): boolean {
  return pushX !== 0 || pushY !== 0;
}

/** Where a node is drawn. */
export function pushedPlace({ x, y, pushX, pushY }: Node, [perX, perY]: Scale): Position {
  return [x + pushX / perX, y + pushY / perY];
}

function push(node: Node, x: number, y: number): void {
  const [pushX, pushY] = [node.pushX + x, node.pushY + y];
  const shrink = Math.min(FARTHEST_PUSH / Math.hypot(pushX, pushY), 1);
  if (Number.isFinite(pushX + pushY)) Object.assign(node, { pushX: pushX * shrink, pushY: pushY * shrink });
}

/** Pushes two nodes apart along the line through them. */
function widenBetweenNodes({ node, from, pixels }: Gap, [perX, perY]: Scale): void {
  const [x, y] = [((node.x - from.x) * perX) / pixels, ((node.y - from.y) * perY) / pixels];
  const lack = WIDTH - pixels - (node.pushX - from.pushX) * x - (node.pushY - from.pushY) * y;
  if (!(lack > 0)) return;
  const share = from.free ? lack / 2 : lack;
  push(node, x * share, y * share);
  push(from, x * (share - lack), y * (share - lack));
}

/** Pushes a node away from a stretch, as that is now drawn, to its true side. */
function widenFromStretch({ node, from, side, pixels }: Gap, to: Node, scale: Scale): void {
  const [dx, dy] = [(to.x - from.x) * scale[0], (to.y - from.y) * scale[1]];
  const [x, y] = [(-side * dy) / Math.hypot(dx, dy), (side * dx) / Math.hypot(dx, dy)];
  const { along } = offsetFrom(from, to, node, scale);
  const across = ({ pushX, pushY }: Node): number => pushX * x + pushY * y;
  const lack = WIDTH - pixels - across(node) + (1 - along) * across(from) + along * across(to);
  if (lack > 0) push(node, x * lack, y * lack);
}

/** Widens the gaps by relaxation: each in turn, again and again, until they agree. */
export function widenGaps(gaps: readonly Gap[], scale: Scale): void {
  for (let round = 0; round < RELAXATIONS; round++) {
    for (const gap of gaps) if (!gap.to) widenBetweenNodes(gap, scale);
    for (const gap of gaps) if (gap.to) widenFromStretch(gap, gap.to, scale);
  }
}

type Stretch = readonly [Node, Node];

function stretchesOf({ nodes }: Edge): Stretch[] {
  return nodes.slice(1).map((to, i) => [nodes[i], to]);
}

/** Whether a node beside a stretch is drawn on another side of it than its own. */
function changesSide([from, to]: Stretch, node: Node, scale: Scale): boolean {
  if (from === to || node === from || node === to) return false;
  const side = orient(from.x, from.y, to.x, to.y, node.x, node.y);
  const drawn = orient(...pushedPlace(from, scale), ...pushedPlace(to, scale), ...pushedPlace(node, scale));
  if (Math.sign(side) === Math.sign(drawn)) return false;
  const { along } = offsetFrom(from, to, node, scale);
  return along > 0 && along < 1;
}

/** Whether two stretches meet, or lie beside each other, in another way in the picture than in truth. */
function misleads(s: Stretch, t: Stretch, scale: Scale): boolean {
  if (t.some((node) => changesSide(s, node, scale)) || s.some((node) => changesSide(t, node, scale))) return true;
  if (s[0] === s[1] || t[0] === t[1]) return false;
  const [a, b, c, d] = [...s, ...t].map((node) => pushedPlace(node, scale));
  return meeting(s[0].x, s[0].y, s[1].x, s[1].y, t[0].x, t[0].y, t[1].x, t[1].y) !== meeting(...a, ...b, ...c, ...d);
}

/** Whether an edge lies so far to one side of a stretch that no push could bring them together. */
function isFarFrom([from, to]: Stretch, { nodes }: Edge, scale: Scale): boolean {
  const [first, last] = [nodes[0], nodes[nodes.length - 1]].map((node) => offsetFrom(from, to, node, scale).left);
  return Math.min(first, last) > 2 * FARTHEST_PUSH || Math.max(first, last) < -2 * FARTHEST_PUSH;
}

function misleadingNodes(mesh: Mesh, edges: readonly Edge[], scale: Scale): Set<Node> {
  const found = new Set<Node>();
  const [reachX, reachY] = scale.map((per) => (2 * FARTHEST_PUSH) / per);
  for (const s of edges.flatMap(stretchesOf)) {
    const [{ x: x0, y: y0 }, { x: x1, y: y1 }] = s;
    const around = mesh.edgesIn(
      Math.min(x0, x1) - reachX,
      Math.min(y0, y1) - reachY,
      Math.max(x0, x1) + reachX,
      Math.max(y0, y1) + reachY,
    );
    for (const t of around.filter((edge) => !isFarFrom(s, edge, scale)).flatMap(stretchesOf)) {
      const pushed = [...s, ...t].filter(isPushed);
      if (pushed.length > 0 && misleads(s, t, scale)) for (const node of pushed) found.add(node);
    }
  }
  return found;
}

/**
 * Takes pushes back until the picture has the topology of the data: by exact tests, every pair of edges meets as it
 * truly does, and every vertex is on its true side of the edges beside it.
 */
export function keepTruthful(mesh: Mesh, scale: Scale): void {
  const edgesAt = (nodes: Iterable<Node>): Edge[] => {
    const touching = Array.from(nodes, (node) =>
      mesh.edgesIn(node.x, node.y, node.x, node.y).filter((edge) => edge.nodes.includes(node)),
    );
    return [...new Set(touching.flat())];
  };
  let changed: Iterable<Node> = [...mesh.freeNodes].filter(isPushed);
  for (let round = 0; ; round++) {
    const wrong = misleadingNodes(mesh, edgesAt(changed), scale);
    if (wrong.size === 0) return;
    const kept = round < HALVINGS ? 0.5 : 0;
    for (const node of wrong) Object.assign(node, { pushX: node.pushX * kept, pushY: node.pushY * kept });
    changed = wrong;
  }
}
