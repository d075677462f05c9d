import { Eye, EyeOff, Layers, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { fit, layerExtent } from '../../canvas/navigation.ts';
import { Slot } from '../../shell/slot.tsx';
import { useWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { IconButton } from '../../ui/button.tsx';
import { Empty } from '../../ui/notice.tsx';
import { removeLayer, toggleLayer, useListedEntry, useListedLayer } from './add.ts';
import { Table } from './table.tsx';
import './layers.css';
import './table.css';

function LayerRow({ entry, isListed }: { entry: WorkLayer; isListed: boolean }): ReactNode {
  const { id, layer, visible } = entry;
  const toggle = `${visible ? 'Hide' : 'Show'} ${layer.name}`;
  return (
    <li className={`row layer-row ${isListed ? 'listed' : ''}`}>
      <IconButton small icon={visible ? Eye : EyeOff} label={toggle} onClick={() => toggleLayer(entry)} />
      <button
        type="button"
        className={`grow truncate ${visible ? '' : 'soft'}`}
        aria-current={isListed}
        title={layer.name}
        onClick={() => useListedLayer.setState({ id })}
        onDoubleClick={() => fit([layerExtent(layer)])}
      >
        {layer.name}
      </button>
      <IconButton small icon={Trash2} label={`Remove ${layer.name}`} onClick={() => removeLayer(entry)} />
    </li>
  );
}

export function NoLayer(): ReactNode {
  return (
    <Empty icon={Layers} title="No layer is open">
      Drop a file anywhere on the page to see all of its features.
    </Empty>
  );
}

export function FeaturesPanel(): ReactNode {
  const layers = useWork((work) => work.layers);
  const entry = useListedEntry();
  if (!entry) return <NoLayer />;
  return (
    <div className="features">
      <div className="features-about stack">
        <ul aria-label="Layers">
          {layers.toReversed().map((each) => (
            <LayerRow key={each.id} entry={each} isListed={each === entry} />
          ))}
        </ul>
        <Slot name="layer" props={{ id: entry.id }} />
      </div>
      <Table key={entry.id} entry={entry} />
    </div>
  );
}
