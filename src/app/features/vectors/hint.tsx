import { type ReactNode, useCallback } from 'react';
import { primitives } from '../../../geometry/traversal.ts';
import { type Painter, useOverlay } from '../../canvas/painter.ts';
import { runCommand } from '../../shell/registry.ts';
import { activate } from '../../state/pointing.ts';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { useDescription } from '../operation/catalogue.ts';
import { paintArrows } from './arrows.ts';

function Vectors({ names }: { names: readonly string[] }): ReactNode {
  useOverlay(useCallback((painter: Painter) => paintArrows(painter, names), [names]));
  const b = useWork((work) => usableGeometry(work.b));
  const parts = b ? primitives(b) : [];
  const count = parts.every(({ type }) => type === 'LineString') ? parts.length : 0;
  if (count >= names.length) return null;
  const draw = (): void => {
    activate('b');
    void runCommand(count === 0 ? 'tool-line' : 'tool-part');
  };
  return (
    <div className="row wrap">
      <Button small onClick={draw}>
        Draw {names[count].toLowerCase()}
      </Button>
      <span className="faint">Click its start and its end, then press Enter.</span>
    </div>
  );
}

/** While an operation takes the lines of B as vectors, shows them as arrows and offers to draw the next. */
export function VectorHint(): ReactNode {
  const names = useDescription()?.inputs.at(1)?.vectors;
  return names ? <Vectors names={names} /> : null;
}
