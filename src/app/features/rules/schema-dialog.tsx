import { type ReactNode, useMemo, useState } from 'react';
import { documentOf, type Rules } from '../../../layers/rules/rules.ts';
import { getWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { copyText } from '../../ui/clipboard.ts';
import { Field, Segmented, TextInput } from '../../ui/controls.tsx';
import { Dialog, showDialog } from '../../ui/dialog.tsx';
import { download } from '../../ui/download.ts';
import { Notice } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import './rules.css';

export const ruleTasks = workerTasks<typeof import('./rules.tasks.ts')>('rules');

const FORMS = [
  { value: 'schema', label: 'JSON Schema' },
  { value: 'openapi', label: 'OpenAPI 3.1' },
];
/** More than this is copied and saved, but not shown. */
const SHOWN_CHARACTERS = 50_000;

function SchemaDialog({ rules }: { rules: Rules }): ReactNode {
  const [a] = useState(() => usableGeometry(getWork().a));
  const [form, setForm] = useState('schema');
  const [role, setRole] = useState(a ? 'example' : 'none');
  const [name, setName] = useState(`${documentOf(rules)}Input`);
  const input = useMemo(
    () => ({ rules, name, openApi: form === 'openapi', ...(role === 'none' ? {} : { [role]: a }) }),
    [rules, name, form, role, a],
  );
  const { answer, pending } = useTask(ruleTasks.schema, input);
  const text = answer?.status === 'done' ? answer.value : undefined;
  const ready = pending ? undefined : text;
  const roles = [
    { value: 'example', label: 'Example', disabled: !a },
    { value: 'default', label: 'Default', disabled: !a },
    { value: 'none', label: 'Left out' },
  ];
  const footer = (
    <>
      <Button disabled={!ready} onClick={() => ready && download(`${name}.${form}.json`, new Blob([ready]))}>
        Save as a file
      </Button>
      <Button variant="primary" disabled={!ready} onClick={() => ready && copyText(ready, 'the schema')}>
        Copy
      </Button>
    </>
  );
  const dimming = useDimming(pending);
  return (
    <Dialog
      title="Export the rules"
      description="What a schema cannot express is in its descriptions."
      width={620}
      footer={footer}
    >
      <Field label="As">
        <Segmented label="As" value={form} options={FORMS} onChange={(next) => setForm(next)} />
      </Field>
      <Field label="Name">
        <TextInput label="Name" value={name} onChange={setName} />
      </Field>
      <Field label="A is the">
        <Segmented label="A is the" value={role} options={roles} onChange={(next) => setRole(next)} />
      </Field>
      {answer?.status === 'failed' ? (
        <Notice tone="error">{answer.failure.message}</Notice>
      ) : (
        <textarea
          className={`input mono schema-text ${dimming}`}
          aria-label="Schema"
          readOnly
          value={text && text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}\n…` : (text ?? '')}
        />
      )}
    </Dialog>
  );
}

export function exportSchema(): void {
  showDialog(<SchemaDialog rules={getWork().rules ?? {}} />);
}
