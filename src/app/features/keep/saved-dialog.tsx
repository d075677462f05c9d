import { Download, FilePlus2, Trash2 } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { runCommand } from '../../shell/registry.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Badge, Empty, Notice } from '../../ui/notice.tsx';
import { toastError } from '../../ui/toast.tsx';
import { bringBack } from './arrivals.ts';
import { VERSION } from './form/versions.ts';
import { ownId, saveNow } from './saving.ts';
import { switchTo } from './session.ts';
import { useSaving } from './status.ts';
import { lockedIds } from './storage/locks.ts';
import { type Head, shelf } from './storage/shelf.ts';
import './keep.css';

interface Listing {
  readonly heads: readonly Head[];
  readonly locked: ReadonlySet<string>;
  readonly failure?: string;
}

async function readListing(): Promise<Listing> {
  try {
    await saveNow();
    const heads = (await shelf.list()).filter(({ id, summary }) => summary !== '' || id === ownId());
    return { heads, locked: await lockedIds() };
  } catch (error) {
    return { heads: [], locked: new Set(), failure: `The browser's storage cannot be read: ${explainError(error)}` };
  }
}

function open(head: Head): void {
  closeDialog();
  (head.scope === 'inputs' ? bringBack(head.id) : switchTo(head)).catch(toastError);
}

function Entry({ head, locked, onDelete }: { head: Head; locked: boolean; onDelete(): void }): ReactNode {
  const [asking, setAsking] = useState(false);
  const { id, version, scope, savedAt, summary } = head;
  const mine = id === ownId();
  const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <li className="row saved-entry">
      <div className="grow">
        <div className="truncate">{String(summary || 'Empty')}</div>
        <div className="faint truncate">
          {scope === 'inputs' ? `${when} · set aside when other inputs were opened` : when}
        </div>
      </div>
      {version > VERSION && <Badge tone="warning">Later release</Badge>}
      {mine ? <Badge tone="a">This tab</Badge> : locked && <Badge>Another tab</Badge>}
      {asking ? (
        <>
          <Button small onClick={onDelete}>
            Delete for good
          </Button>
          <Button small variant="quiet" autoFocus onClick={() => setAsking(false)}>
            Keep
          </Button>
        </>
      ) : (
        !mine && (
          <>
            <Button small onClick={() => open(head)}>
              {locked ? 'Open a copy' : 'Open'}
            </Button>
            {!locked && <IconButton small icon={Trash2} label="Delete" onClick={() => setAsking(true)} />}
          </>
        )
      )}
    </li>
  );
}

function SavedDialog(): ReactNode {
  const [listing, setListing] = useState<Listing>();
  const trouble = useSaving((saving) => saving.trouble);
  const refresh = useCallback(() => void readListing().then(setListing), []);
  useEffect(refresh, [refresh]);
  const remove = async (id: string): Promise<void> => {
    if (!(await lockedIds()).has(id)) await shelf.remove(id);
  };
  const run = (command: string): void => {
    closeDialog();
    void runCommand(command);
  };
  const failure = listing?.failure ?? (trouble && `${trouble} Your latest changes are not saved.`);
  return (
    <Dialog
      title="Saved work"
      description="Work is saved in this browser as it changes, and each tab has its own."
      width={600}
      footer={
        <>
          <Button icon={Download} onClick={() => run('save-file')}>
            Save to a file
          </Button>
          <Button icon={FilePlus2} onClick={() => run('new-work')}>
            New work
          </Button>
        </>
      }
    >
      {failure && <Notice tone="error">{failure}</Notice>}
      {listing?.heads.length === 0 && !failure && <Empty title="Nothing has been saved yet" />}
      <ul aria-label="Saved work" aria-busy={!listing}>
        {listing?.heads.map((head) => (
          <Entry
            key={head.id}
            head={head}
            locked={listing.locked.has(head.id)}
            onDelete={() => void remove(head.id).then(refresh, toastError)}
          />
        ))}
      </ul>
    </Dialog>
  );
}

export function showSavedDialog(): void {
  showDialog(<SavedDialog />);
}
