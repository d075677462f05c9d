import type { SqlServerType } from '../../../formats/sqlserver/structure.ts';
import { geometryCollection } from '../../../geometry/constructors.ts';
import { envelope, envelopeCovers } from '../../../geometry/envelope.ts';
import { fit, shapeExtents, showLoaded } from '../../canvas/navigation.ts';
import { withGeometry, withText } from '../../state/actions.ts';
import { change, getWork } from '../../state/store.ts';
import { LARGE_TEXT } from '../../state/text-size.ts';
import type { OperandName } from '../../state/work.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { holdsCases } from '../cases/recognise.ts';
import { addLayers } from '../layers/add.ts';
import { openFiles } from '../open/open-files.ts';
import { type Marks, type Recognised, usePaste } from './state.ts';

const tasks = workerTasks<typeof import('./paste.tasks.ts')>('paste');

interface Choices {
  readonly sqlServer?: SqlServerType;
  /** Where a single geometry goes. */
  readonly pane?: OperandName;
  /** Takes the places of an error message as geometries, not as marks. */
  readonly asGeometry?: boolean;
  /** An earlier reading of this text, whose layer makes way. */
  readonly replaces?: Recognised;
}

/**
 * One geometry becomes A, two become A and B, and more make a layer. An error message is laid over A, if there is one.
 * Unreadable text changes nothing.
 */
export async function openText(
  text: string,
  { sqlServer, pane = 'a', asGeometry, replaces }: Choices = {},
): Promise<void> {
  if (!/\S/.test(text)) return;
  // A share link made at another address opens here too, and that address is not contacted.
  const [, fragment] = /^\s*(?:https?:[^\s#]*)?(#share=\d+\.[\w-]+)\s*$/.exec(text) ?? [];
  if (fragment) return location.replace(fragment);
  if (holdsCases(text)) return openFiles([{ name: 'pasted.xml', file: new Blob([text]) }]);
  const pasted = await withProgress('Reading the text', (options) => tasks.read({ text, sqlServer }, options));
  if (!pasted) return;
  const { description, plain, isErrorMessage } = pasted;
  const layer = { ...pasted.layer, name: 'Pasted text', notes: [] };
  const geometries = layer.features.flatMap(({ geometry }) => geometry ?? []);
  if (isErrorMessage && !asGeometry && getWork().a.geometry) return showMarks({ text, geometries });

  const [first, second] = geometries;
  const isLayer = geometries.length > 2;
  const recognised = { text, description, notes: pasted.layer.notes, sqlServer: pasted.sqlServer };
  usePaste.setState({
    marks: undefined,
    recognised: plain ? undefined : { ...recognised, pane: second ? 'a' : pane, made: isLayer ? layer : first },
  });
  if (isLayer) {
    if (replaces)
      change('Paste', (work) => ({ ...work, layers: work.layers.filter((entry) => entry.layer !== replaces.made) }));
    return addLayers('Paste', [layer]);
  }
  if (plain && text.length <= LARGE_TEXT) return change('Paste', (work) => withText(work, pane, text));
  const origin = { prj: layer.prj };
  change('Paste', (work) =>
    second
      ? withGeometry(withGeometry(work, 'a', first, origin), 'b', second, origin)
      : withGeometry(work, pane, first, origin),
  );
  await showLoaded();
}

async function showMarks(marks: Marks): Promise<void> {
  usePaste.setState({ marks });
  const box = envelope(geometryCollection(marks.geometries));
  if (!shapeExtents().some((extent) => envelopeCovers(extent.box, box))) {
    toast('The message names places outside A and B. Is it about another geometry, or in another coordinate system?', {
      tone: 'warning',
    });
  }
  await fit([...shapeExtents(), { box, space: 'a' }]);
}
