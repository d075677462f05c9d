import type { ReactNode } from 'react';
import { Badge } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useAdvice, useAdvising } from './advising.ts';

export function AdviceCount(): ReactNode {
  useAdvising();
  const both = [useAdvice('a'), useAdvice('b')];
  const count = both[0].items.length + both[1].items.length;
  const dimming = useDimming(both.some(({ current }) => !current));
  return (
    count > 0 && (
      <span className={`row ${dimming}`}>
        <Badge tone="warning">
          {count.toLocaleString('en-US')}
          {both.some(({ truncated }) => truncated) && '+'}
        </Badge>
      </span>
    )
  );
}
