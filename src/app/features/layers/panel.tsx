import { Layers, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Feature } from '../../../formats/layer.ts';
import { Slot } from '../../shell/slot.tsx';
import { change, useWork } from '../../state/store.ts';
import { IconButton } from '../../ui/button.tsx';
import { Checkbox, Select } from '../../ui/controls.tsx';
import { Badge, Empty } from '../../ui/notice.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { counted } from '../../ui/wording.ts';
import { chooseFeature, useListedLayer } from './add.ts';
import { useChecks } from './checks.ts';
import './layers.css';

function Row({
  feature: { geometry, properties },
  index,
  problems,
}: {
  feature: Feature;
  index: number;
  problems: number;
}): ReactNode {
  const values = Object.values(properties).filter(
    (value) => value !== null && value !== '' && typeof value !== 'object',
  );
  return (
    <>
      <span className="feature-number faint">{index} </span>
      <span className="feature-type">{geometry?.type ?? 'No shape'} </span>
      <span className="soft truncate grow">{values.slice(0, 12).join(' · ')} </span>
      {problems > 0 && <Badge tone="problem">{counted(problems, 'problem')}</Badge>}
    </>
  );
}

export function FeaturesPanel(): ReactNode {
  const layers = useWork((work) => work.layers);
  const chosen = useWork((work) => work.a.feature);
  const listed = useListedLayer((state) => state.id);
  const entry = layers.find(({ id }) => id === listed) ?? layers.at(-1);
  const check = useChecks((checks) => entry && checks[entry.id]);
  const [onlyInvalid, setOnlyInvalid] = useState(false);
  if (!entry) {
    return (
      <Empty icon={Layers} title="No layer is open">
        Drop a file anywhere on the page to see all of its features.
      </Empty>
    );
  }
  const { id, layer } = entry;
  const rows = onlyInvalid ? (check?.invalid ?? []) : undefined;
  const index = chosen?.layer === id ? chosen.index : -1;
  return (
    <div className="features">
      <div className="features-about stack">
        <div className="row">
          <Select
            label="Layer"
            value={id}
            options={layers.map((other) => ({ value: other.id, label: other.layer.name }))}
            onChange={(next) => useListedLayer.setState({ id: next })}
          />
          <IconButton
            icon={Trash2}
            label="Remove the layer"
            onClick={() =>
              change(`Remove ${layer.name}`, (work) => ({
                ...work,
                layers: work.layers.filter((other) => other !== entry),
              }))
            }
          />
        </div>
        <Slot name="layer" props={{ id }} />
        <Checkbox checked={onlyInvalid} onChange={setOnlyInvalid}>
          Only invalid features
        </Checkbox>
      </div>
      <VirtualList
        label="Features"
        count={rows?.length ?? layer.features.length}
        rowHeight={28}
        chosen={rows ? rows.indexOf(index) : index}
        onChoose={(row) => chooseFeature(id, rows?.[row] ?? row, true)}
      >
        {(row) => {
          const at = rows?.[row] ?? row;
          return <Row feature={layer.features[at]} index={at} problems={check?.counts[at] ?? 0} />;
        }}
      </VirtualList>
    </div>
  );
}
