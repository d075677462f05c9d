import { type ReactNode, useState } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { fitGeometry } from '../../canvas/navigation.ts';
import { withFeature } from '../../state/actions.ts';
import { change, getWork, undo } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, Field, Segmented, Select } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast, withProgress } from '../../ui/toast.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { rounded } from '../../ui/wording.ts';
import { METHODS } from './methods.ts';
import type { RepairedFeature } from './repair.tasks.ts';
import { repairAll } from './repair-layer.ts';
import './repair.css';

const ROW_HEIGHT = 28;
const CHOICES = (['structure', 'linework'] as const).map((value) => ({ value, label: METHODS[value].title }));

function Report({
  entry: { id, layer },
  repairs,
}: {
  entry: WorkLayer;
  repairs: readonly RepairedFeature[];
}): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const emptied = repairs.filter((repair) => repair.emptied).length;
  const gain = repairs.reduce((sum, { areaGain }) => sum + areaGain, 0);
  const areaChange =
    Number.isFinite(gain) && gain !== 0
      ? ` Their area ${gain > 0 ? 'grew' : 'shrank'} by ${rounded(Math.abs(gain), 6)}.`
      : '';
  const takeBack = (): void => {
    undo();
    closeDialog();
  };
  const show = (): void => {
    const { index, geometry } = repairs[chosen ?? 0];
    change('Choose a feature', (work) => withFeature(work, 'a', id, index));
    closeDialog();
    void fitGeometry(geometry);
  };
  const footer = (
    <>
      <Button onClick={takeBack}>Undo</Button>
      <Button disabled={chosen === undefined} onClick={show}>
        Show the feature
      </Button>
      <Button variant="primary" onClick={closeDialog}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Repaired ${layer.name}`}
      description={`${repairs.length.toLocaleString('en-US')} of ${counted(layer.features.length, 'feature')} changed.${areaChange}`}
      width={680}
      footer={footer}
    >
      {emptied > 0 && (
        <Notice tone="warning">
          Nothing is left of {counted(emptied, 'feature')}: the rows stay, with empty shapes.
        </Notice>
      )}
      <div className="repair-report" style={{ height: Math.min(repairs.length, 10) * ROW_HEIGHT + 10 }}>
        <VirtualList label="Changes" count={repairs.length} rowHeight={ROW_HEIGHT} chosen={chosen} onChoose={setChosen}>
          {(row) => (
            <>
              <strong>Feature {repairs[row].index} </strong>
              <span className="soft truncate" title={repairs[row].change}>
                {repairs[row].change}
              </span>
            </>
          )}
        </VirtualList>
      </div>
    </Dialog>
  );
}

/** Asks how to repair a layer, by default the one that A comes from, and then reports what changed. */
export function RepairAllDialog({ layer }: { layer?: string }): ReactNode {
  const { layers, a } = getWork();
  const [id, setId] = useState(layer ?? a.feature?.layer);
  const [method, setMethod] = useState<(typeof CHOICES)[number]['value']>('structure');
  const [keepCollapsed, setKeepCollapsed] = useState(false);
  const entry = layers.find((other) => other.id === id) ?? layers[layers.length - 1];
  const run = async (): Promise<void> => {
    closeDialog();
    const { name } = entry.layer;
    const repairs = await withProgress(`Repairing ${name}`, (options) =>
      repairAll(entry, { method, keepCollapsed }, options),
    );
    if (repairs?.length === 0) toast(`Every feature of ${name} is valid already.`, { tone: 'success' });
    else if (repairs) showDialog(<Report entry={entry} repairs={repairs} />);
  };
  const footer = (
    <Button variant="primary" onClick={run}>
      Repair
    </Button>
  );
  return (
    <Dialog title="Repair all" description="Valid features, and all attributes, stay as they are." footer={footer}>
      <Field label="Layer">
        <Select
          label="Layer"
          value={entry.id}
          options={layers.map((other) => ({ value: other.id, label: other.layer.name }))}
          onChange={setId}
        />
      </Field>
      <Field label="Method" hint={METHODS[method].summary}>
        <Segmented label="Method" value={method} options={CHOICES} onChange={(next) => setMethod(next)} />
      </Field>
      <Checkbox checked={keepCollapsed} onChange={setKeepCollapsed}>
        Keep collapsed parts as lines and points
      </Checkbox>
    </Dialog>
  );
}
