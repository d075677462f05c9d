import type { ReactNode } from 'react';
import { SQL_SERVER_TYPES, type SqlServerType } from '../../../formats/sqlserver/structure.ts';
import { useWork } from '../../state/store.ts';
import { letter, type OperandName } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Segmented } from '../../ui/controls.tsx';
import { Notice } from '../../ui/notice.tsx';
import { openText } from './open-text.ts';
import { usePaste } from './state.ts';

const TYPES = SQL_SERVER_TYPES.map((value) => ({ value, label: value }));

interface Props {
  description: string;
  notes?: readonly string[];
  sqlServer?: SqlServerType;
  onType(type: SqlServerType): void;
  actions?: ReactNode;
}

function Recognition({ description, notes = [], sqlServer, onType, actions }: Props): ReactNode {
  const choice = sqlServer && <Segmented label="SQL Server type" value={sqlServer} options={TYPES} onChange={onType} />;
  const controls = (choice || actions) && (
    <>
      {choice}
      {actions}
    </>
  );
  return (
    <Notice actions={controls}>
      <p>{description}</p>
      {notes.map((note) => (
        <p className="faint" key={note}>
          {note}
        </p>
      ))}
    </Notice>
  );
}

/** What was recognised in a pane's own text. Only its first geometry can be the operand, so the rest is offered. */
function OfTyped({ name }: { name: OperandName }): ReactNode {
  const typed = useWork((work) => work[name].typed);
  const hasA = useWork((work) => work.a.geometry !== undefined);
  if (typed?.status !== 'read' || !typed.description) return null;
  const { text, count, description, notes = [], sqlServer, isErrorMessage } = typed;
  const canMark = isErrorMessage && name === 'b' && hasA;
  const actions = (count > 1 || canMark) && (
    <>
      {canMark && (
        <Button small onClick={() => void openText(text)}>
          Mark on A
        </Button>
      )}
      {count > 1 && (
        <Button small onClick={() => void openText(text, { asGeometry: true })}>
          {count === 2 ? 'Fill A and B' : 'Open all as a layer'}
        </Button>
      )}
    </>
  );
  return (
    <Recognition
      {...{ description, sqlServer, actions }}
      notes={count > 1 ? [`${letter(name)} is the first of them.`, ...notes] : notes}
      onType={(type) => void openText(text, { sqlServer: type, pane: name })}
    />
  );
}

function OfPaste({ name }: { name: OperandName }): ReactNode {
  const recognised = usePaste((paste) => paste.recognised);
  const isThere = useWork(
    (work) => work[name].geometry === recognised?.made || work.layers.some(({ layer }) => layer === recognised?.made),
  );
  if (recognised?.pane !== name || !isThere) return null;
  const { text, description, notes, sqlServer } = recognised;
  const onType = (type: SqlServerType): void =>
    void openText(text, { sqlServer: type, pane: name, replaces: recognised });
  return <Recognition {...{ description, notes, sqlServer, onType }} />;
}

export function PasteNotices({ name }: { name: OperandName }): ReactNode {
  return (
    <>
      <OfTyped name={name} />
      <OfPaste name={name} />
    </>
  );
}
