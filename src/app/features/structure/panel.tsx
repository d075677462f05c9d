// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: a tree grid is a table that takes the keyboard
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the table takes the keys for its rows
import { ArrowDown, ArrowUp, ListTree } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useId, useMemo, useRef } from 'react';
import { useScene } from '../../canvas/scene.ts';
import { type Highlight, hover, select, usePointing } from '../../state/pointing.ts';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { Empty } from '../../ui/notice.tsx';
import { useRowWindow } from '../../ui/use-row-window.ts';
import { Cells, COLUMNS } from './cells.tsx';
import { hasChildren, type Row, rootRow, type Sorting, trailTo, visibleRows } from './rows.ts';
import { bringIntoView, highlightOf, isOpen, setOpen, sortBy, useTree, zoomTo } from './tree-state.ts';
import './structure.css';

const ROW_HEIGHT = 26;
/** What the tree itself has selected, which it need not look for. */
let ownSelection: Highlight | undefined;

function choose(row: Row): void {
  ownSelection = highlightOf(row);
  useTree.setState({ cursor: row.key });
  select(ownSelection);
  bringIntoView(ownSelection);
}

function trailOf(roots: readonly Row[], highlight: Highlight | undefined, follows?: (row: Row) => boolean): string[] {
  const root = roots.find(({ subject, geometry }) => subject === highlight?.subject && geometry === highlight.geometry);
  return root && highlight ? trailTo(root, highlight.sites, useTree.getState().sorting, follows) : [];
}

function Heading({ by, title }: { by: Sorting['by']; title: string }): ReactNode {
  const sorting = useTree((state) => state.sorting);
  const sorted = sorting.by === by;
  const Arrow = sorting.descending ? ArrowDown : ArrowUp;
  return (
    <th
      className={`structure-${by === 'index' ? 'name' : by}`}
      aria-sort={sorted ? (sorting.descending ? 'descending' : 'ascending') : undefined}
    >
      <button type="button" className="row" onClick={() => sortBy(by)}>
        {title}
        {sorted && <Arrow aria-hidden />}
      </button>
    </th>
  );
}

function Tree({ roots }: { roots: readonly Row[] }): ReactNode {
  const { sorting, toggled, cursor } = useTree();
  const rows = useMemo(() => visibleRows(roots, (row) => isOpen(row, toggled), sorting), [roots, toggled, sorting]);
  const selected = usePointing((pointing) => pointing.problem ?? pointing.selected);
  const pointedKey = usePointing(({ hovered }) => trailOf(roots, hovered, isOpen).at(-1));
  const scroller = useRef<HTMLTableElement>(null);
  const id = useId();
  const { height, shown, scrollTo } = useRowWindow(scroller, {
    count: rows.length,
    rowHeight: ROW_HEIGHT,
    padding: 0,
    spare: 10,
    head: ROW_HEIGHT,
  });
  const at = rows.findIndex(({ key }) => key === cursor);
  const chosen = roots.some(({ geometry }) => geometry === selected?.geometry) ? at : -1;

  useEffect(() => {
    const trail = selected === ownSelection ? [] : trailOf(roots, selected);
    if (trail.length === 0) return;
    setOpen(trail.slice(0, -1), true);
    useTree.setState({ cursor: trail.at(-1) });
  }, [roots, selected]);
  // Opening and sorting shift the row too, but only a move of the cursor scrolls.
  useEffect(() => {
    if (at >= 0) scrollTo(at);
  }, [cursor]);
  useEffect(() => () => hover(undefined), []);

  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const row = rows[Math.max(at, 0)];
    const open = hasChildren(row) && isOpen(row);
    const page = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1;
    const go = (index: number): void => choose(rows[Math.min(Math.max(index, 0), rows.length - 1)]);
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => go(at + 1),
      ArrowUp: () => go(at - 1),
      PageDown: () => go(at + page),
      PageUp: () => go(at - page),
      Home: () => go(0),
      End: () => go(rows.length),
      ArrowRight: () => (open ? go(at + 1) : hasChildren(row) && setOpen([row.key], true)),
      ArrowLeft: () =>
        open
          ? setOpen([row.key], false)
          : row.depth > 0 && go(rows.findLastIndex(({ depth }, i) => i < at && depth < row.depth)),
      Enter: () => zoomTo(row),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  };
  const onClick = ({ target, detail }: MouseEvent, row: Row): void => {
    if (target instanceof Element && target.closest('[data-toggle=true]')) setOpen([row.key], !isOpen(row));
    else if (detail > 1) zoomTo(row);
    else choose(row);
  };

  return (
    <table
      ref={scroller}
      className="structure"
      role="treegrid"
      aria-label="Structure"
      aria-rowcount={rows.length + 1}
      aria-activedescendant={shown.some(({ index }) => index === at) ? `${id}-${at}` : undefined}
      tabIndex={0}
      onKeyDown={onKey}
    >
      <thead>
        <tr aria-rowindex={1}>
          <Heading by="index" title="Part, ring or vertex" />
          {COLUMNS.map(([by, title]) => (
            <Heading key={by} by={by} title={title} />
          ))}
        </tr>
      </thead>
      <tbody style={{ height }} onPointerLeave={() => hover(undefined)}>
        {shown.map(({ index, top }) => {
          const row = rows[index];
          return (
            <tr
              key={row.key}
              id={`${id}-${index}`}
              style={{ top }}
              aria-rowindex={index + 2}
              aria-level={row.depth + 1}
              aria-expanded={hasChildren(row) ? isOpen(row) : undefined}
              aria-selected={index === chosen}
              data-pointed={row.key === pointedKey}
              onPointerEnter={() => hover(highlightOf(row))}
              onClick={(event) => onClick(event, row)}
            >
              <Cells row={row} />
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function StructurePanel(): ReactNode {
  const a = useWork((work) => usableGeometry(work.a));
  const b = useWork((work) => usableGeometry(work.b));
  const result = useScene((scene) => (scene.result?.outdated ? undefined : scene.result?.geometry));
  const roots = useMemo(
    () =>
      [a && rootRow('a', a), b && rootRow('b', b), result && rootRow('result', result)].filter(
        (row) => row !== undefined,
      ),
    [a, b, result],
  );
  if (roots.length > 0) return <Tree roots={roots} />;
  return (
    <Empty icon={ListTree} title="Nothing to take apart yet">
      The parts, rings and vertices of A, B and the result are listed here.
    </Empty>
  );
}
