import { type ReactNode, useMemo, useState } from 'react';
import type { CoverageKind } from '../../../layers/coverage/check.ts';
import { ownOrShared } from '../../canvas/systems.ts';
import { getWork, useWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Field, NumberInput, Select } from '../../ui/controls.tsx';
import { Figures } from '../../ui/section.tsx';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import { useListedEntry, useListedLayer } from '../layers/add.ts';
import { FindingList } from '../layers/findings.tsx';
import { NoLayer } from '../layers/panel.tsx';

const tasks = workerTasks<typeof import('./coverage.tasks.ts')>('coverage');
const TITLES: Record<CoverageKind, string> = { overlap: 'Overlap', gap: 'Gap', 'mismatched-edge': 'Mismatched edge' };
const COUNTS: Record<CoverageKind, string> = { overlap: 'Overlaps', gap: 'Gaps', 'mismatched-edge': 'Mismatches' };

function Check({ entry: { id, layer } }: { entry: WorkLayer }): ReactNode {
  const layers = useWork((work) => work.layers);
  const [maxGapWidth, setMaxGapWidth] = useState<number>();
  const input = useMemo(
    () => ({ name: layer.name, geometries: layer.features.map(({ geometry }) => geometry), maxGapWidth }),
    [layer, maxGapWidth],
  );
  const space = useMemo(() => ownOrShared(getWork(), layer), [layer]);
  const task = useTask(tasks.check, input);
  const found = task.answer?.status === 'done' && !task.pending ? task.answer.value.findings : undefined;
  return (
    <div className="features">
      <div className="features-about stack">
        <Field label="Layer">
          <Select
            label="Layer"
            value={id}
            options={layers.map((each) => ({ value: each.id, label: each.layer.name }))}
            onChange={(next) => useListedLayer.setState({ id: next })}
          />
        </Field>
        <Field
          label="Widest gap"
          help="Gaps that are wider on average, such as lakes, are left out. It is in the data’s own units."
        >
          <NumberInput
            label="Widest gap"
            placeholder="any"
            value={maxGapWidth}
            onChange={setMaxGapWidth}
            onClear={() => setMaxGapWidth(undefined)}
          />
        </Field>
        {found && (
          <Figures
            rows={Object.entries(COUNTS).map(([kind, title]) => [
              title,
              found.filter((each) => each.kind === kind).length.toLocaleString('en-US'),
            ])}
          />
        )}
      </div>
      <FindingList
        label="Coverage problems"
        titles={TITLES}
        allClear="The polygons fit together"
        space={space}
        task={task}
      />
    </div>
  );
}

export function CoveragePanel(): ReactNode {
  const entry = useListedEntry();
  return entry ? <Check entry={entry} /> : <NoLayer />;
}
