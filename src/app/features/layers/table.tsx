import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { valueText } from '../../../layers/columns.ts';
import { Slot } from '../../shell/slot.tsx';
import { useWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Checkbox, TextInput } from '../../ui/controls.tsx';
import { Badge, Empty } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { chooseFeature } from './add.ts';
import { useChecks } from './checks.ts';
import { type Column, columnsOf, VALIDITY } from './columns.ts';
import { type Sorting, type TableQuery, useRows } from './rows.ts';

function Cell({ column, index }: { column: Column; index: number }): ReactNode {
  const value = column.value(index);
  const text = valueText(value);
  const verdict =
    typeof value !== 'number' ? '' : value > 0 ? <Badge tone="problem">{counted(value, 'problem')}</Badge> : 'Valid';
  return (
    <span
      className={`cell truncate ${column.isNumeric ? 'numeric' : ''} ${column.key.startsWith('field') ? '' : 'soft'}`}
      style={{ width: column.width }}
      title={text.length > 12 ? text : undefined}
    >
      {column.key === VALIDITY ? verdict : value === null ? <i className="faint">null</i> : text}{' '}
    </span>
  );
}

function Heading({
  column: { key, title, width, isNumeric },
  sorting,
  onSort,
}: {
  column: Column;
  sorting?: Sorting;
  onSort(sorting?: Sorting): void;
}): ReactNode {
  const own = sorting?.key === key ? sorting : undefined;
  const Arrow = own?.descending ? ArrowDown : ArrowUp;
  return (
    <button
      type="button"
      className={`cell row ${isNumeric ? 'numeric' : ''}`}
      style={{ width }}
      aria-label={`Sort by ${title}${own ? `, now ${own.descending ? 'descending' : 'ascending'}` : ''}`}
      onClick={() => onSort(own?.descending ? undefined : { key, descending: own !== undefined })}
    >
      <span className="truncate">{title}</span>
      {own && <Arrow aria-hidden />}
    </button>
  );
}

/** A layer's attributes. Choosing a row makes its feature A. */
export function Table({ entry: { id, layer } }: { entry: WorkLayer }): ReactNode {
  const chosen = useWork(({ a }) => (a.feature?.layer === id ? a.feature.index : -1));
  const check = useChecks((checks) => checks[id]);
  const [query, setQuery] = useState<TableQuery>({ search: '', onlyInvalid: false });
  const columns = useMemo(() => columnsOf(layer, check), [layer, check]);
  const { rows, pending } = useRows(layer, columns, query);
  const total = layer.features.length;
  const count = rows?.length ?? total;
  const dimming = useDimming(pending);
  return (
    <div className="table" aria-busy={pending}>
      <div className="row table-bar">
        <TextInput
          label="Search the attributes"
          type="search"
          placeholder="Search"
          value={query.search}
          onChange={(search) => setQuery({ ...query, search })}
        />
        <Checkbox checked={query.onlyInvalid} onChange={(onlyInvalid) => setQuery({ ...query, onlyInvalid })}>
          Only invalid
        </Checkbox>
        <span className="faint grow truncate">
          {count < total && `${count.toLocaleString('en-US')} of `}
          {counted(total, 'feature')}
        </span>
        <Slot name="table" props={{ id }} />
      </div>
      <div className={`table-scroll ${dimming}`}>
        <div style={{ minWidth: columns.reduce((sum, { width }) => sum + width + 8, 36) }}>
          <div className="row table-head">
            {columns.map((column) => (
              <Heading
                key={column.key}
                column={column}
                sorting={query.sorting}
                onSort={(sorting) => setQuery({ ...query, sorting })}
              />
            ))}
          </div>
          {count === 0 ? (
            <Empty title={total === 0 ? 'This layer has no features' : 'No feature matches'} />
          ) : (
            <VirtualList
              label="Features"
              count={count}
              rowHeight={26}
              chosen={rows ? rows.indexOf(chosen) : chosen}
              onChoose={(row) => chooseFeature(id, rows?.[row] ?? row, true)}
            >
              {(row) => columns.map((column) => <Cell key={column.key} column={column} index={rows?.[row] ?? row} />)}
            </VirtualList>
          )}
        </div>
      </div>
    </div>
  );
}
