/**
 * 1 for each edge that goes when edges with a loose end are taken away until none is left. Edge `e` joins the nodes
 * `ends[2 * e]` and `ends[2 * e + 1]`, which are numbered below `nodeCount`.
 */
export function findDangles(ends: Int32Array, nodeCount: number): Uint8Array {
  const degree = new Int32Array(nodeCount);
  // The exclusive or of a node's remaining ends, which names the last of them.
  const remaining = new Int32Array(nodeCount);
  ends.forEach((node, end) => {
    degree[node]++;
    remaining[node] ^= end;
  });
  const isDangle = new Uint8Array(ends.length >> 1);
  for (let start = 0; start < nodeCount; start++) {
    for (let node = start; degree[node] === 1; degree[node]--) {
      const far = remaining[node] ^ 1;
      isDangle[far >> 1] = 1;
      degree[node] = 0;
      node = ends[far];
      remaining[node] ^= far;
    }
  }
  return isDangle;
}
