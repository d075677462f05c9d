import { EMPTY_WORK, type Operand, type Work } from '../../../state/work.ts';
import { LINKED } from './schema.ts';

/** Text up to this long goes into a link as it was typed. */
const SHORT_TEXT = 4000;

/** `work` with the linked parts of `source`. */
export function withInputs(work: Work, source: Work): Work {
  return { ...work, ...Object.fromEntries(LINKED.map((key) => [key, source[key]])) };
}

/** The linked parts alone. A and B lose their ties to layers. */
export function inputsOf(work: Work): Work {
  const [a, b] = [work.a, work.b].map((operand) => ({ ...operand, feature: undefined }));
  return withInputs(EMPTY_WORK, { ...work, a, b });
}

function unread(operand: Operand): Operand {
  const { typed } = operand;
  return typed ? { ...operand, typed: { text: typed.text, status: 'reading', fresh: false } } : operand;
}

/** Has the text of A and B read again, so that work from elsewhere cannot show one shape and the text of another. */
export function withTextUnread(work: Work): Work {
  return { ...work, a: unread(work.a), b: unread(work.b) };
}

/** Its text or its shape, not both. A shape that was found in a log or a query goes without the words round it. */
function sharedOperand(operand: Operand): Operand {
  const { typed } = operand;
  if (typed?.status !== 'read') return unread(operand);
  const shapeAlone = typed.description !== undefined || typed.text.length > SHORT_TEXT;
  return shapeAlone ? { ...operand, typed: undefined } : unread({ ...operand, geometry: undefined });
}

/** The linked parts in the form in which they go to someone else. Doing it twice changes nothing. */
export function sharedInputs(work: Work): Work {
  const inputs = inputsOf(work);
  return { ...inputs, a: sharedOperand(inputs.a), b: sharedOperand(inputs.b) };
}
