import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { vertexAt } from '../../../geometry/sequence.ts';
import { partAt } from '../../../geometry/traversal.ts';
import { useScene } from '../../canvas/scene.ts';
import { sequenceAt } from '../../canvas/vertices.ts';
import { runCommand } from '../../shell/registry.ts';
import { usePointing } from '../../state/pointing.ts';
import { describeSites } from '../../state/site-names.ts';
import { change, useWork } from '../../state/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { NumberInput } from '../../ui/controls.tsx';
import { SubjectMark } from '../../ui/notice.tsx';
import { forEachPosition, sitesOfPart, type VertexPlace } from './edits/sites.ts';
import { setOrdinate } from './edits/vertices.ts';
import { currentSelection, editSelection, type Selection, soleVertex } from './selection.ts';
import './edit.css';

function titleOf({ geometry, sites }: Selection): string {
  const [{ part }] = sites;
  const whole = sites.every((site) => site.vertices.length === 0 && `${site.part}` === `${part}`);
  if (whole && sites.length === sitesOfPart(geometry, part).length) {
    return part.length > 0 ? `Part ${part.join('.')}` : (partAt(geometry, part)?.type ?? '');
  }
  if (sites.length === 1) return describeSites(geometry, sites);
  let count = 0;
  forEachPosition(geometry, sites, () => count++);
  return counted(count, 'vertex', 'vertices');
}

function Ordinates({ selection, place }: { selection: Selection; place: VertexPlace }): ReactNode {
  const coordinates = sequenceAt(selection.geometry, place);
  if (!coordinates) return null;
  const set = (ordinate: number, value: number): void =>
    editSelection(selection, setOrdinate(selection.geometry, place, ordinate, value), (recipe) =>
      change('Type a coordinate', recipe, 'type a coordinate'),
    );
  const values = vertexAt(coordinates, place.vertex);
  return Array.from(coordinates.layout, (name, ordinate) => (
    <div className="row ordinate" key={name}>
      <span className="faint">{name}</span>
      <NumberInput label={name} value={values[ordinate]} onChange={(value) => set(ordinate, value)} />
    </div>
  ));
}

/** What is selected, its exact coordinates, and what can be done with it. */
export function SelectionBar(): ReactNode {
  usePointing((pointing) => pointing.selected);
  useScene((scene) => scene.hidden);
  useWork((work) => work);
  const selection = currentSelection();
  if (!selection) return null;
  const place = soleVertex(selection);
  return (
    <fieldset className="plate row wrap options-bar" aria-label="Selection">
      <SubjectMark subject={selection.subject} />
      <strong className="truncate">{titleOf(selection)}</strong>
      {place ? (
        <Ordinates key={`${place.part}/${place.ring}/${place.vertex}`} selection={selection} place={place} />
      ) : (
        <>
          <Button small onClick={() => void runCommand('extract-selection')}>
            Extract to {selection.subject === 'a' ? 'B' : 'A'}
          </Button>
          <Button small onClick={() => void runCommand('keep-selection')}>
            Keep only this
          </Button>
        </>
      )}
      <IconButton
        small
        icon={Trash2}
        label="Delete"
        shortcut="Delete"
        onClick={() => void runCommand('delete-selection')}
      />
    </fieldset>
  );
}
