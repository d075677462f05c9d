import { create, useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Geometry } from '../../geometry/types.ts';
import { type Live, type LiveState, live } from '../workers/live.ts';
import { workerTasks } from '../workers/pool.ts';
import type { Inspected, Inspection } from './operand.tasks.ts';
import { getWork, onWorkChange, useWork } from './store.ts';
import { LARGE_TEXT } from './text-size.ts';
import { OPERAND_NAMES, type Operand, type OperandName, usableGeometry } from './work.ts';

export const operandTasks = workerTasks<typeof import('./operand.tasks.ts')>('operand');

const inspections: Record<OperandName, Live<Inspected, Inspection>> = {
  a: live(operandTasks.inspect),
  b: live(operandTasks.inspect),
};
const asked: Partial<Record<OperandName, Inspected>> = {};

/** Whether the user has asked to see a pane's text although it is large. Another shape closes it again. */
export const useOpenedText = create<Record<OperandName, boolean>>(() => ({ a: false, b: false }));

/** What is known of an operand. */
export interface Findings {
  readonly inspection?: Inspection;
  /** The geometry that the inspection is of. */
  readonly geometry?: Geometry;
  /** False while the inspection is of an earlier state of the pane: show it dimmed, or not at all. */
  readonly current: boolean;
  /** Why there is no inspection, if the worker failed. */
  readonly failure?: string;
}

function findings({ typed }: Operand, { answer, pending }: LiveState<Inspected, Inspection>): Findings {
  const current = !pending && typed?.status !== 'reading';
  if (answer?.status === 'done') return { inspection: answer.value, geometry: answer.input.geometry, current };
  return { current, failure: answer?.status === 'failed' ? answer.failure.message : undefined };
}

export function getFindings(name: OperandName): Findings {
  return findings(getWork()[name], inspections[name].store.getState());
}

export function useFindings(name: OperandName): Findings {
  const operand = useWork((work) => work[name]);
  return findings(operand, useStore(inspections[name].store));
}

export function onFindingsChange(listener: () => void): () => void {
  const stops = OPERAND_NAMES.map((name) => inspections[name].store.subscribe(listener));
  return () => {
    for (const stop of stops) stop();
  };
}

export function inspectAgain(name: OperandName): void {
  inspections[name].retry();
}

function follow(): void {
  const work = getWork();
  for (const name of OPERAND_NAMES) {
    const { typed, format } = work[name];
    if (typed?.status === 'reading') continue;
    const geometry = usableGeometry(work[name]);
    const whole = useOpenedText.getState()[name];
    const input: Inspected | undefined = geometry && {
      geometry,
      format,
      typed: typed && (whole || typed.text.length <= LARGE_TEXT ? typed.text : ''),
      whole,
      selfTouchingRingsFormHoles: work.selfTouchingRingsFormHoles,
    };
    if (shallow(input, asked[name])) continue;
    asked[name] = input;
    inspections[name].follow(input);
  }
}

/** Validates and measures A and B whenever they change. */
export function startInspecting(): void {
  onWorkChange((work, before) => {
    for (const name of OPERAND_NAMES) {
      const rewritten = !work[name].typed && work[name].geometry !== before[name].geometry;
      if (rewritten && useOpenedText.getState()[name]) useOpenedText.setState({ [name]: false });
    }
    follow();
  });
  useOpenedText.subscribe(follow);
  follow();
}
