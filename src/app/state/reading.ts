import { type Answer, live } from '../workers/live.ts';
import { withGeometry } from './actions.ts';
import { operandTasks } from './inspection.ts';
import type { Reading } from './operand.tasks.ts';
import { amend, getWork, onWorkChange } from './store.ts';
import { OPERAND_NAMES, type Operand, type OperandName } from './work.ts';

function afterReading(operand: Operand, fresh: boolean, answer: Answer<string, Reading | undefined>): Operand {
  const text = answer.input;
  if (answer.status === 'done') {
    if (!answer.value) return { format: operand.format, typed: { text, status: 'read', count: 0 } };
    const { geometry, second: _, plain, count, ...recognised } = answer.value;
    const typed = { text, status: 'read', count, ...(plain ? {} : recognised) } as const;
    return { ...operand, geometry, format: plain ?? operand.format, typed };
  }
  const { message, index } = answer.status === 'failed' ? answer.failure : { message: 'Not read.', index: undefined };
  const place = typeof index === 'number' ? index : undefined;
  return { ...operand, typed: { text, status: 'unreadable', message, index: place, fresh } };
}

/** Reads each pane's text in a worker as it changes. `onShape` hears when a new shape, not an edit, has been read. */
export function startReading(onShape: (name: OperandName) => void): void {
  for (const name of OPERAND_NAMES) {
    const reader = live<string, Reading | undefined>(async (text, options) =>
      /\S/.test(text) ? operandTasks.read(text, options) : undefined,
    );
    const follow = (): void => {
      const { typed } = getWork()[name];
      reader.follow(typed?.status === 'reading' ? typed.text : undefined);
    };
    reader.store.subscribe(({ answer, pending }) => {
      const { typed } = getWork()[name];
      if (pending || typed?.status !== 'reading' || answer?.input !== typed.text) return;
      amend((work) => ({ ...work, [name]: afterReading(work[name], typed.fresh, answer) }));
      const second = name === 'a' && typed.fresh && answer.status === 'done' ? answer.value?.second : undefined;
      if (second) amend((work) => (work.b.geometry || work.b.typed ? work : withGeometry(work, 'b', second)));
      if (typed.fresh && answer.status === 'done') onShape(name);
    });
    onWorkChange(follow);
    follow();
  }
}
