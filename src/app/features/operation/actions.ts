import { foldName } from '../../../operations/parameters.ts';
import type { OperationDescription, ParameterValue } from '../../../operations/types.ts';
import { showLoaded } from '../../canvas/navigation.ts';
import { foldPane } from '../../shell/layout.ts';
import { withGeometry, withText } from '../../state/actions.ts';
import { operandTasks } from '../../state/inspection.ts';
import { change, getWork } from '../../state/store.ts';
import { letter, type OperandName } from '../../state/work.ts';
import { copyText } from '../../ui/clipboard.ts';
import { operationOf } from './chain.ts';
import { currentOutcome, operating, resultGeometry } from './outcome.ts';
import { firstValues, sizeOf } from './scaling.ts';

export function chooseOperation(description: OperationDescription): void {
  const { a, b } = getWork();
  const parameters = firstValues(description, sizeOf([a.geometry, b.geometry].slice(0, description.inputs.length)));
  change(`Choose ${description.title}`, (work) => {
    const earlier = work.operation?.earlier ?? [];
    return { ...work, operation: operationOf([...earlier, { name: description.name, parameters }]) };
  });
  foldPane('side', false);
}

export function clearOperation(): void {
  change('Clear the operation', (work) => ({ ...work, operation: undefined }));
}

export function loadOperationExample({ name, title, example }: OperationDescription): void {
  change(`Example of ${title}`, (work) => ({
    ...withText(withText(work, 'a', example.a ?? ''), 'b', example.b ?? ''),
    operation: { name, parameters: example.parameters ?? {} },
  }));
  // The view goes to the inputs by itself, but the result may lie beside them, or have none.
  const { operation } = getWork();
  const stop = operating.store.subscribe(() => {
    const isWanted = getWork().operation === operation;
    if (isWanted && !currentOutcome()) return;
    stop();
    if (isWanted) void showLoaded();
  });
}

export function setParameter(name: string, value: ParameterValue): void {
  const { operation } = getWork();
  if (!operation) return;
  // A link may have spelt the name in another way.
  const others = Object.entries(operation.parameters).filter(([key]) => foldName(key) !== foldName(name));
  const parameters = { ...Object.fromEntries(others), [name]: value };
  change(`Set ${name}`, (work) => ({ ...work, operation: { ...operation, parameters } }), `parameter ${name}`);
}

export async function copyResult(): Promise<void> {
  const result = currentOutcome()?.result;
  if (!result) return;
  const { format } = getWork().a;
  const text = result.kind === 'geometry' ? await operandTasks.write({ geometry: result.value, format }) : result.value;
  await copyText(String(text), 'the result');
}

/** Makes the result an operand. The operation is put away, or it would at once be run on its own result. */
export function adoptResult(name: OperandName): void {
  const geometry = resultGeometry();
  if (!geometry) return;
  change(`Make the result ${letter(name)}`, (work) => ({
    ...withGeometry(work, name, geometry, { prj: work.a.prj ?? work.b.prj }),
    operation: undefined,
  }));
}
