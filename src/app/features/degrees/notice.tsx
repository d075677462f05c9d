import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { systemNameOf, systemOf, useSystems } from '../../canvas/systems.ts';
import { useView } from '../../canvas/view.ts';
import { useWork } from '../../state/store.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { chooseOperation } from '../operation/actions.ts';
import { descriptionOf, useDescription } from '../operation/catalogue.ts';

/** Whether A is in degrees. Coordinates of no known system are taken to be while they are shown on the map. */
function useInDegrees(): boolean {
  const name = useWork(useShallow((work) => systemNameOf(work, 'a')));
  const hasShape = useWork(({ a }) => a.geometry !== undefined);
  const onMap = useView(({ mode }) => mode === 'map');
  useSystems();
  const system = systemOf(name);
  return hasShape && (system === null ? onMap : system?.geographic === true);
}

/** Says that a planar operation measures in degrees, and offers its counterpart on the ellipsoid if it has one. */
export function DegreesNotice(): ReactNode {
  const description = useDescription();
  const inDegrees = useInDegrees();
  const counterpart = description?.ellipsoidal === undefined ? undefined : descriptionOf(description.ellipsoidal);
  const takesDistance = description?.parameters.some(
    (each) => each.kind === 'number' && each.unit === 'distance' && each.fraction,
  );
  if (!inDegrees || !(counterpart || takesDistance)) return null;
  const offer = counterpart && (
    <Button small onClick={() => chooseOperation(counterpart)}>
      Use {counterpart.title.toLowerCase()}
    </Button>
  );
  return (
    <Notice tone={counterpart ? 'warning' : 'info'} actions={offer}>
      A is in longitude and latitude, so this measures in degrees, not metres. A degree of longitude gets shorter
      towards the poles.
    </Notice>
  );
}
