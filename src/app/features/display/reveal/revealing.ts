import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { emptyEnvelope, extendEnvelope } from '../../../../geometry/envelope.ts';
import { sequence } from '../../../../geometry/sequence.ts';
import { vertexCount } from '../../../../geometry/traversal.ts';
import { currentScene, type Shape, useScene } from '../../../canvas/scene.ts';
import { useSystems } from '../../../canvas/systems.ts';
import { lensOf, projectionOf, useView } from '../../../canvas/view.ts';
import { onWorkChange } from '../../../state/store.ts';
import { live } from '../../../workers/live.ts';
import { workerTasks } from '../../../workers/pool.ts';
import { type RevealInput, type Revelation, reveal } from './reveal.tasks.ts';

interface Revealing {
  /** The shapes that the revelation is of. */
  readonly shapes: readonly Shape[];
  readonly revelation?: Revelation;
  readonly pending: boolean;
  readonly failure?: string;
}

export const useRevealing = create<Revealing>(() => ({ shapes: [], pending: false }));

const tasks = workerTasks<typeof import('./reveal.tasks.ts')>('reveal');
/** Up to this many vertices are revealed in the same frame as they are drawn; more go to a worker. */
const FEW_VERTICES = 250;

/** The shapes that can be compared: on the map, those in one coordinate system. */
function comparableShapes(): Shape[] {
  const shapes = currentScene().shapes.filter(({ faded }) => !faded);
  if (useView.getState().mode === 'plane') return shapes;
  return shapes.filter(({ space }) => projectionOf(space) === projectionOf(shapes[0].space));
}

function inputFor(shapes: readonly Shape[]): RevealInput | undefined {
  const lens = shapes.length > 0 ? lensOf(shapes[0].space) : undefined;
  if (!lens) return undefined;
  const { width, height } = lens.frame;
  const rim = [0, 0.5, 1].flatMap((x) => [0, 0.5, 1].flatMap((y) => lens.toData({ left: x * width, top: y * height })));
  const middle = { left: width / 2, top: height / 2 };
  const perY = 1 / lens.pixelSize(middle);
  const box = extendEnvelope(emptyEnvelope(), sequence(rim));
  return { geometries: shapes.map(({ geometry }) => geometry), box, scale: [perY / lens.aspectAt(middle), perY] };
}

function show(shapes: readonly Shape[], revelation?: Revelation, pending = false): void {
  useRevealing.setState({ shapes, revelation, pending, failure: undefined });
  const pictures = new Map(shapes.map(({ geometry }, i) => [geometry, revelation?.pictures[i] ?? geometry]));
  useScene.setState({ revealed: revelation && { pictures, moves: revelation.moves } });
}

/** Keeps the picture revealed as the shapes and the view change, until the answer is called. */
export function startRevealing(): () => void {
  const worker = live(tasks.reveal);
  let asked: readonly unknown[] = [];
  let shownScale = 0;

  const follow = (): void => {
    const shapes = comparableShapes();
    const causes = [useView.getState(), useSystems.getState(), ...shapes.map(({ geometry }) => geometry)];
    if (shallow(causes, asked)) return;
    const sameShapes = shallow(causes.slice(2), asked.slice(2));
    asked = causes;
    const input = inputFor(shapes);
    const few = shapes.reduce((sum, { geometry }) => sum + vertexCount(geometry), 0) <= FEW_VERTICES;
    worker.follow(few ? undefined : input);
    // Pushes are distances in the data, so those of another zoom would be of the wrong size.
    const standsIn = input && sameShapes && Math.abs(Math.log2(input.scale[1] / shownScale)) < 1;
    if (input && !few) show(shapes, standsIn ? useRevealing.getState().revelation : undefined, true);
    else show(shapes, input && reveal(input));
  };
  const onAnswer = (): void => {
    const { answer, pending } = worker.store.getState();
    if (pending || !answer) return;
    shownScale = answer.input.scale[1];
    show(useRevealing.getState().shapes, answer.status === 'done' ? answer.value : undefined);
    if (answer.status === 'failed') useRevealing.setState({ failure: answer.failure.message });
  };

  const stops = [
    onWorkChange(follow),
    worker.store.subscribe(onAnswer),
    ...[useView, useScene, useSystems].map((store) => store.subscribe(follow)),
  ];
  follow();
  return () => {
    for (const stop of stops) stop();
    worker.follow(undefined);
    show([]);
  };
}
