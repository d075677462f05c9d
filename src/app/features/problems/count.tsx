import type { ReactNode } from 'react';
import { useFindings } from '../../state/inspection.ts';
import { Badge } from '../../ui/notice.tsx';

export function ProblemCount(): ReactNode {
  const [a, b] = [useFindings('a').inspection, useFindings('b').inspection];
  const count = (a?.problems.length ?? 0) + (b?.problems.length ?? 0);
  const more = a?.truncated || b?.truncated ? '+' : '';
  return count > 0 && <Badge tone="problem">{count.toLocaleString('en-US') + more}</Badge>;
}
