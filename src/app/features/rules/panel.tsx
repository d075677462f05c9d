import { FileJson, ListChecks, Pencil } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Rules } from '../../../layers/rules/rules.ts';
import type { BreachKind } from '../../../layers/rules/shape-breaches.ts';
import { ownOrShared } from '../../canvas/systems.ts';
import { getWork, useWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Field, Select } from '../../ui/controls.tsx';
import { Empty } from '../../ui/notice.tsx';
import { useTask } from '../../workers/live.ts';
import { FindingList } from '../layers/findings.tsx';
import { editRules } from './rules-dialog.tsx';
import { exportSchema, ruleTasks } from './schema-dialog.tsx';
import '../layers/layers.css';

const TITLES: Record<BreachKind, string> = {
  document: 'Kind of document',
  types: 'Type',
  nonEmpty: 'Empty',
  dimensions: 'Dimensions',
  bounds: 'Bounds',
  points: 'Points',
  totalPoints: 'Points in all',
  rings: 'Rings',
  parts: 'Parts',
  features: 'Features',
  direction: 'Ring direction',
  bbox: 'Bbox',
  properties: 'Properties',
  geojson: 'Not GeoJSON',
};

function Check({ rules }: { rules: Rules }): ReactNode {
  const work = useWork((all) => all);
  const options = [
    ...OPERAND_NAMES.filter((name) => usableGeometry(work[name])).map((name) => ({ value: name, label: letter(name) })),
    ...work.layers.map(({ id, layer }) => ({ value: id, label: layer.name })),
  ];
  const [wanted, setWanted] = useState<string>();
  const chosen = options.find(({ value }) => value === wanted) ?? options.at(0);
  const name = OPERAND_NAMES.find((each) => each === chosen?.value);
  const layer = work.layers.find(({ id }) => id === chosen?.value)?.layer;
  const subject = name ? work[name].geometry : layer;
  const typed = name && work[name].typed;
  const text = typed?.status === 'read' ? typed.text : undefined;
  const task = useTask(
    ruleTasks.check,
    useMemo(() => subject && { subject, text, rules }, [subject, text, rules]),
  );
  const space = useMemo(() => name ?? ownOrShared(getWork(), layer ?? {}), [name, layer]);
  return (
    <div className="features">
      <div className="features-about stack">
        {chosen && (
          <Field label="Check">
            <Select<string> label="Check" value={chosen.value} options={options} onChange={setWanted} />
          </Field>
        )}
        <div className="row wrap rules-actions">
          <Button small icon={Pencil} onClick={editRules}>
            Edit the rules…
          </Button>
          <Button small icon={FileJson} onClick={exportSchema}>
            Schema…
          </Button>
        </div>
      </div>
      {chosen ? (
        <FindingList
          label="Breaches"
          titles={TITLES}
          allClear={`${chosen.label} keeps the rules`}
          space={space}
          task={task}
        />
      ) : (
        <div className="findings">
          <Empty title="Nothing to check yet">Paste, drop or draw a geometry.</Empty>
        </div>
      )}
    </div>
  );
}

export function RulesPanel(): ReactNode {
  const rules = useWork((work) => work.rules);
  if (rules) return <Check rules={rules} />;
  return (
    <Empty icon={ListChecks} title="No rules yet">
      Say what GeoJSON an API accepts, check shapes and layers against that, and export it as a schema.
      <Button small onClick={editRules}>
        State the rules…
      </Button>
    </Empty>
  );
}
