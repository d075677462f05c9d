import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { dimension, isEmpty } from '../../../../geometry/traversal.ts';
import type { Position } from '../../../../geometry/types.ts';
import { putToolDown, useTool } from '../../../canvas/tool.ts';
import { activate, usePointing } from '../../../state/pointing.ts';
import { useWork } from '../../../state/store.ts';
import { usableGeometry } from '../../../state/work.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { Segmented, TextInput } from '../../../ui/controls.tsx';
import { usePlacing } from './placing.ts';
import '../edit.css';

const TARGETS = [
  { value: 'a', label: 'A' },
  { value: 'b', label: 'B' },
] as const;

function readPosition(text: string): Position | undefined {
  const numbers = text.trim().split(/\s*,\s*|\s+/);
  const [x, y] = numbers.map((word) => (word === '' ? Number.NaN : Number(word)));
  return numbers.length === 2 && Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined;
}

interface Typing {
  onPlace(at: Position): void;
  /** Enter in the empty field. */
  onFinish?(): void;
}

function TypedVertex({ onPlace, onFinish }: Typing): ReactNode {
  const [text, setText] = useState('');
  const [refused, setRefused] = useState(false);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const at = readPosition(text);
        setRefused(!at && text !== '');
        if (text === '') onFinish?.();
        if (!at) return;
        setText('');
        onPlace(at);
      }}
    >
      <TextInput
        className="mono"
        label="Next vertex"
        placeholder="or type x y"
        aria-invalid={refused}
        value={text}
        onChange={setText}
        onKeyDown={({ key }) => key === 'Escape' && putToolDown()}
      />
    </form>
  );
}

/** Where a drawing goes, what it does there, and a field for exact coordinates. */
export function DrawingOptions({ areal, typing }: { areal: boolean; typing?: Typing }): ReactNode {
  const active = usePointing((pointing) => pointing.active);
  const g = useWork((work) => usableGeometry(work[active]));
  const { placing } = usePlacing();
  const finish = useTool((state) => state.finish);
  const placings = [
    { value: 'replace', label: 'Replace' },
    { value: 'part', label: 'Add part' },
    ...(areal && g && dimension(g) === 2 ? [{ value: 'hole', label: 'Add hole' } as const] : []),
  ] as const;
  return (
    <div className="plate row wrap options-bar">
      <span className="faint">Draw in</span>
      <Segmented label="Draw in" value={active} options={TARGETS} onChange={activate} />
      {g && !isEmpty(g) && (
        <Segmented
          label="What the drawing does"
          value={placing}
          options={placings}
          onChange={(next) => usePlacing.setState({ placing: next })}
        />
      )}
      {typing && <TypedVertex {...typing} />}
      {typing?.onFinish && (
        <Button small variant="primary" disabled={!finish} onClick={finish}>
          Finish
        </Button>
      )}
      <IconButton small icon={X} label="Stop drawing" shortcut="Escape" onClick={putToolDown} />
    </div>
  );
}
