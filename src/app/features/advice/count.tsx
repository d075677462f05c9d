import type { ReactNode } from 'react';
import { Badge } from '../../ui/notice.tsx';
import { useAdvice, useAdvising } from './advising.ts';

export function AdviceCount(): ReactNode {
  useAdvising();
  const both = [useAdvice('a'), useAdvice('b')];
  const count = both[0].items.length + both[1].items.length;
  return (
    count > 0 && (
      <span className={`row ${both.every(({ current }) => current) ? '' : 'outdated'}`}>
        <Badge tone="warning">
          {count.toLocaleString('en-US')}
          {both.some(({ truncated }) => truncated) && '+'}
        </Badge>
      </span>
    )
  );
}
