import { type ReactNode, useMemo, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Field, Segmented, Select } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import type { NamedFile } from './open.tasks.ts';

const tasks = workerTasks<typeof import('./columns.tasks.ts')>('columns');
const KINDS = [
  { value: 'points', label: 'X and Y' },
  { value: 'geometry', label: 'WKT, WKB or GeoJSON' },
] as const;

interface Props {
  table: NamedFile;
  encoding?: string;
  onChoose(geometryColumns: string[]): void;
}

/** Asks which columns of a table hold its geometry. */
export function askForColumns(props: Props): void {
  showDialog(<ColumnsDialog {...props} />);
}

function ColumnsDialog({ table, encoding, onChoose }: Props): ReactNode {
  const { answer, pending } = useTask(
    tasks.columns,
    useMemo(() => ({ ...table, encoding }), [table, encoding]),
  );
  const [kind, setKind] = useState<'points' | 'geometry'>('points');
  const [picked, setPicked] = useState<Record<string, string | undefined>>({});
  const found = answer?.status === 'done' ? answer.value : [];
  const options = found.map(({ name, example }) => ({
    value: name,
    label: example ? `${name} (${example.slice(0, 24)})` : name,
  }));
  const roles = kind === 'points' ? ['X or longitude', 'Y or latitude'] : ['Column'];
  const likely = found.filter(({ example }) => /^[-+]?\d[\d.,]*$/.test(example) === (kind === 'points'));
  const chosen = roles.map((role, i) => picked[role] ?? (likely.at(i - roles.length) ?? found.at(i))?.name);

  const read = (): void => {
    closeDialog();
    onChoose(chosen.filter((name) => name !== undefined));
  };
  const footer = (
    <Button
      variant="primary"
      disabled={pending || chosen.includes(undefined) || chosen[0] === chosen[1]}
      onClick={read}
    >
      Read the table
    </Button>
  );
  return (
    <Dialog title="Which columns hold the geometry?" description={table.name} footer={footer}>
      {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
      <Field label="Geometry as">
        <Segmented<typeof kind> label="Geometry as" value={kind} options={KINDS} onChange={setKind} />
      </Field>
      {roles.map((role, i) => (
        <Field key={role} label={role}>
          <Select
            label={role}
            value={chosen[i]}
            options={options}
            onChange={(name) => setPicked({ ...picked, [role]: name })}
          />
        </Field>
      ))}
    </Dialog>
  );
}
