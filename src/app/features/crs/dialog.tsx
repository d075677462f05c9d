import { ArrowLeftRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Target } from '../../state/targets.ts';
import { Button } from '../../ui/button.tsx';
import { TextInput } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Empty, Notice } from '../../ui/notice.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { useTask } from '../../workers/live.ts';
import { changeCoordinates, crsTasks, targetOf } from './actions.ts';
import type { CoordinateChange } from './crs.tasks.ts';
import { useSystemTitle } from './system-title.ts';
import './crs.css';

export function showSystems(id: string): void {
  const target = targetOf(id);
  if (target) showDialog(<SystemDialog target={target} />);
}

function SystemDialog({ target: { id, label, layer } }: { target: Target }): ReactNode {
  const [words, setWords] = useState('');
  const [index, setIndex] = useState(0);
  const { answer, pending } = useTask(
    crsTasks.search,
    useMemo(() => ({ words }), [words]),
  );
  const found = answer?.status === 'done' ? answer.value : [];
  const chosen = pending ? undefined : found.at(index);
  const isKnown = layer.srid !== undefined || layer.prj !== undefined;
  const isOther = chosen !== undefined && chosen.srid !== layer.srid;
  const apply = (change: CoordinateChange): void => {
    closeDialog();
    void changeCoordinates(id, change);
  };

  const footer = (
    <>
      <Button variant="quiet" icon={ArrowLeftRight} onClick={() => apply({ kind: 'swap' })}>
        Swap X and Y
      </Button>
      {isKnown && (
        <Button variant="quiet" onClick={() => apply({ kind: 'assign' })}>
          Make unknown
        </Button>
      )}
      <span className="grow" />
      <Button
        variant={isKnown ? 'outline' : 'primary'}
        disabled={!isOther}
        onClick={() => chosen && apply({ kind: 'assign', srid: chosen.srid })}
      >
        Assign
      </Button>
      <Button
        variant={isKnown ? 'primary' : 'outline'}
        disabled={!isOther || !isKnown}
        onClick={() => chosen && apply({ kind: 'reproject', srid: chosen.srid })}
      >
        Reproject
      </Button>
    </>
  );
  return (
    <Dialog title="Coordinate system" description={`${label}: ${useSystemTitle(layer)}`} width={540} footer={footer}>
      <TextInput
        label="Search by name or EPSG code"
        placeholder="Search by name or EPSG code, such as UTM 33N or 27700"
        value={words}
        onChange={(typed) => {
          setWords(typed);
          setIndex(0);
        }}
      />
      <div className="systems" aria-busy={pending}>
        {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
        {answer?.status === 'done' && found.length === 0 && <Empty title="No system has that name or code" />}
        {found.length > 0 && (
          <VirtualList
            label="Coordinate systems"
            count={found.length}
            rowHeight={28}
            chosen={index}
            onChoose={setIndex}
          >
            {(row) => (
              <>
                <span className="system-code mono soft">{found[row].srid} </span>
                <span className="truncate grow">{found[row].name} </span>
                <span className="faint">{found[row].unit}</span>
              </>
            )}
          </VirtualList>
        )}
      </div>
      <p className="soft">
        <strong>Assign</strong> says which system the coordinates are in, and leaves them as they are.{' '}
        <strong>Reproject</strong> converts them to the chosen system{isKnown ? '' : ', once one has been assigned'}.
      </p>
    </Dialog>
  );
}
