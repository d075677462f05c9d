// How a layer was read, and the choices that read it again.
import { Columns3, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BadShapes } from '../../../formats/files/options.ts';
import type { Layer } from '../../../formats/layer.ts';
import { counted } from '../../../formats/text/wording.ts';
import { change, getWork, useWork } from '../../state/store.ts';
import { withLayer } from '../../state/targets.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field, type Option, Select } from '../../ui/controls.tsx';
import { Dialog, showDialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { LayerSystem } from '../crs/layer-system.tsx';
import { askForColumns } from './columns.tsx';
import { ENCODINGS } from './encodings.ts';
import type { Choices } from './open.tasks.ts';
import { isTable, readLayers } from './open-files.ts';
import { type Origin, origins } from './origins.ts';
import './reading.css';

const BAD_SHAPES: readonly Option<BadShapes>[] = [
  { value: 'keep', label: 'Keep as they are' },
  { value: 'fail', label: 'Fail' },
  { value: 'skip', label: 'Skip' },
  { value: 'quick-fix', label: 'Quick fix: close and turn rings' },
  { value: 'full-fix', label: 'Full fix: reassemble and repair' },
];

function useLayer(id: string): Layer | undefined {
  return useWork((work) => work.layers.find((entry) => entry.id === id)?.layer);
}

/** If the files cannot be read so, the layer stays as it was. */
async function readAgain(
  id: string,
  before: Layer,
  { files, index, choices }: Origin,
  changes: Choices,
): Promise<void> {
  const layer = (await readLayers(files, { ...choices, ...changes }))?.[index];
  if (layer && getWork().layers.some((entry) => entry.layer === before))
    change(`Read ${layer.name} again`, (work) => withLayer(work, id, layer));
}

function encodingOptions({ name, source }: NonNullable<Layer['encoding']>): Option<string>[] {
  const automatic = { value: '', label: source === 'chosen' ? 'As declared or detected' : `${name} (${source})` };
  return [automatic, ...ENCODINGS];
}

export function LayerReading({ id }: { id: string }): ReactNode {
  const layer = useLayer(id);
  if (!layer) return null;
  const { format, encoding, notes, incomplete } = layer;
  const origin = origins.get(layer);
  return (
    <>
      <div className="row">
        <span className="soft truncate reading-format">
          {[format, !origin && encoding?.name].filter(Boolean).join(' · ')}
        </span>
        <LayerSystem id={id} />
        {origin && isTable(origin.files) && (
          <IconButton
            small
            icon={Columns3}
            label="Choose the geometry columns"
            onClick={() =>
              askForColumns({
                table: origin.files[0],
                encoding: origin.choices.encoding,
                onChoose: (geometryColumns) => readAgain(id, layer, origin, { geometryColumns }),
              })
            }
          />
        )}
        {notes.length > 0 && (
          <Button
            small
            variant="quiet"
            icon={incomplete ? TriangleAlert : Info}
            className={incomplete ? 'reading-damaged' : ''}
            onClick={() => showDialog(<Notes layer={layer} />)}
          >
            {incomplete ? 'Incomplete' : counted(notes.length, 'note')}
          </Button>
        )}
      </div>
      {origin && (
        <div className="reading-choices">
          {encoding && (
            <Field label="Encoding">
              <Select
                label="Encoding"
                value={origin.choices.encoding ?? ''}
                options={encodingOptions(encoding)}
                onChange={(name) => readAgain(id, layer, origin, { encoding: name || undefined })}
              />
            </Field>
          )}
          <Field label="Bad shapes">
            <Select
              label="Bad shapes"
              value={origin.choices.badShapes ?? 'keep'}
              options={BAD_SHAPES}
              onChange={(badShapes) => readAgain(id, layer, origin, { badShapes })}
            />
          </Field>
        </div>
      )}
    </>
  );
}

function Notes({ layer }: { layer: Layer }): ReactNode {
  return (
    <Dialog
      title={`How ${layer.name} was read`}
      description="What was skipped, changed or assumed. Features count from 0, in the file's order."
    >
      {layer.incomplete && <Notice tone="warning">A part of the source could not be read.</Notice>}
      <ul className="reading-notes">
        {layer.notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Dialog>
  );
}
