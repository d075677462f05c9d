// A link to a file of cases. It holds the file's XML, packed as a share link is, so both carry their versions.
import { TopobenchError } from '../../../geometry/errors.ts';
import { getWork } from '../../state/store.ts';
import { isBlank } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { copyText } from '../../ui/clipboard.ts';
import { LONGEST_LINK } from '../keep/form/parcel.ts';
import { saveNow } from '../keep/saving.ts';
import { addCaseFiles, caseTasks } from './actions.ts';
import { chosenIn } from './state.ts';

export async function copyCasesLink(): Promise<void> {
  const { entry } = chosenIn(getWork());
  if (!entry) return;
  const start = `${location.origin}${location.pathname}#cases=`;
  const field = await caseTasks.writeLink({ entry, room: LONGEST_LINK - start.length });
  if (!field) throw new TopobenchError('These cases are too long for a link. Save them as a file, and send that.');
  await copyText(start + field, 'a link to these cases');
}

/** Adds the cases to the user's own, and leaves A and B alone unless they are empty. Answers whether that is saved. */
export async function openCasesLink(field: string): Promise<boolean> {
  const entry = await caseTasks.readLink(field).catch((error) => {
    throw new TopobenchError(`Could not open the link. ${explainError(error)}`);
  });
  await addCaseFiles([entry], isBlank(getWork()));
  return saveNow();
}
