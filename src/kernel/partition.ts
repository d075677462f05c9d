/**
 * Splits a range of nodes at the middle of their centres' longer extent, and returns where the second group starts.
 * `boxes` has X and Y of two opposite corners for each node.
 */
export function partition(boxes: Float64Array, nodes: number[], start: number, end: number): number {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = start; i < end; i++) {
    const x = boxes[4 * nodes[i]] + boxes[4 * nodes[i] + 2];
    const y = boxes[4 * nodes[i] + 1] + boxes[4 * nodes[i] + 3];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const axis = maxX - minX >= maxY - minY ? 0 : 1;
  const pivot = axis === 0 ? (minX + maxX) / 2 : (minY + maxY) / 2;
  let middle = start;
  for (let i = start; i < end; i++) {
    const node = nodes[i];
    if (boxes[4 * node + axis] + boxes[4 * node + axis + 2] >= pivot) continue;
    nodes[i] = nodes[middle];
    nodes[middle++] = node;
  }
  return middle;
}
