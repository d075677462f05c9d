import { useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Geometry } from '../../../geometry/types.ts';
import { chainInputs } from '../../../operations/chain-inputs.ts';
import type { Input } from '../../../operations/types.ts';
import { showResult } from '../../canvas/scene.ts';
import { getWork, onWorkChange } from '../../state/store.ts';
import { OPERAND_NAMES, type OperandName, usableGeometry, type Work } from '../../state/work.ts';
import { type LiveState, live } from '../../workers/live.ts';
import { descriptionOf, loadCatalogue, operationTasks, useCatalogue } from './catalogue.ts';
import { stepsOf } from './chain.ts';
import type { Outcome, Request } from './operation.tasks.ts';

/** The chosen operation, run again whenever its inputs or parameters change. */
export const operating = live<Request, Outcome>(async (request, options) => {
  await loadCatalogue();
  return operationTasks.run(request, options);
});

let asked: Request | undefined;

/** What the chosen steps take, as A and as B. Undefined until that is known. */
function inputsTaken(): readonly Input[] | undefined {
  const steps = stepsOf(getWork().operation);
  const described = steps.flatMap((step) => {
    const description = descriptionOf(step.name);
    return description ? [{ ...step, inputs: description.inputs }] : [];
  });
  return steps.length > 0 && described.length === steps.length ? chainInputs(described) : undefined;
}

/** Whether some step is given this operand as it is, and would rather have it valid. */
export function needsValid(name: OperandName): boolean {
  return stepsOf(getWork().operation).some((step, i) => {
    const description = descriptionOf(step.name);
    const takes = (name === 'a' && i === 0) || (description?.inputs.length === 2 && (step.other ?? 'b') === name);
    return takes && description !== undefined && !description.acceptsInvalid;
  });
}

/** The operands that the chosen operation takes. Until that is known, it is given both. */
export function operandsTaken(): readonly OperandName[] {
  return OPERAND_NAMES.slice(0, inputsTaken()?.length);
}

/** The operands that the chosen operation cannot do without, but that are empty or unreadable. */
export function missingOperands(work: Work): OperandName[] {
  const inputs = inputsTaken() ?? [];
  return operandsTaken().filter((name, i) => {
    const needed = inputs[i]?.optional ? work[name].typed?.status === 'unreadable' : i < inputs.length;
    return needed && !usableGeometry(work[name]);
  });
}

/** Whether a text that the operation takes is still being read, so that the last answer is outdated. */
export function awaitsReading(work: Work): boolean {
  return work.operation !== undefined && operandsTaken().some((name) => work[name].typed?.status === 'reading');
}

export function useOutcome(): LiveState<Request, Outcome> {
  return useStore(operating.store);
}

/** The outcome for the inputs as they are now, if there is one. */
export function currentOutcome(): Outcome | undefined {
  const { answer, pending } = operating.store.getState();
  return answer?.status === 'done' && !pending && !awaitsReading(getWork()) ? answer.value : undefined;
}

export function resultGeometry(): Geometry | undefined {
  const result = currentOutcome()?.result;
  return result?.kind === 'geometry' ? result.value : undefined;
}

/** An outdated result is drawn as it was for this many milliseconds, so that it does not flicker during a drag. */
const LINGER = 120;
let drawn: Geometry | undefined;
let fading: ReturnType<typeof setTimeout> | undefined;

function draw(): void {
  const { answer } = operating.store.getState();
  const result = answer?.status === 'done' ? answer.value.result : undefined;
  const geometry = result?.kind === 'geometry' ? result.value : result?.shape;
  if (geometry === drawn && fading !== undefined && !currentOutcome()) return;
  clearTimeout(fading);
  drawn = geometry;
  showResult(geometry && { geometry, outdated: false });
  const outdated = geometry && !currentOutcome();
  fading = outdated ? setTimeout(() => showResult({ geometry, outdated: true }), LINGER) : undefined;
}

function follow(): void {
  const work = getWork();
  if (!awaitsReading(work)) {
    const { operation } = work;
    const [a, b] = operandsTaken().map((name) => usableGeometry(work[name]));
    const request =
      operation && missingOperands(work).length === 0 ? { operation, a, b, format: work.a.format } : undefined;
    if (!shallow(request, asked)) {
      asked = request;
      operating.follow(request);
    }
  }
  draw();
}

export function startOperating(): void {
  onWorkChange(follow);
  useCatalogue.subscribe(follow);
  operating.store.subscribe(draw);
  follow();
}
