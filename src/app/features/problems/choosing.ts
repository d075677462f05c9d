import type { Problem } from '../../../algorithms/validity/problem.ts';
import { type Envelope, emptyEnvelope, extendEnvelope, isEmptyEnvelope } from '../../../geometry/envelope.ts';
import { sequence } from '../../../geometry/sequence.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { fit } from '../../canvas/navigation.ts';
import { runsOf } from '../../canvas/paint-sites.ts';
import { sequenceAt } from '../../canvas/vertices.ts';
import { getFindings } from '../../state/inspection.ts';
import { type ChosenProblem, chooseProblem, usePointing } from '../../state/pointing.ts';
import { OPERAND_NAMES, type OperandName } from '../../state/work.ts';
import { faultySites } from './faulty-edges.ts';

export function chosenProblem(subject: OperandName, geometry: Geometry, problem: Problem): ChosenProblem {
  return { subject, geometry, problem, sites: faultySites(geometry, problem) };
}

/** The problems of A, then those of B. */
export function allProblems(): ChosenProblem[] {
  return OPERAND_NAMES.flatMap((name) => {
    const { inspection, geometry } = getFindings(name);
    return inspection && geometry ? inspection.problems.map((problem) => chosenProblem(name, geometry, problem)) : [];
  });
}

/** A box round the place that holds the smallest stretch at fault, so that a tiny kink is not lost beside a long edge. */
export function surroundings({
  geometry,
  problem,
  sites,
}: Pick<ChosenProblem, 'geometry' | 'sites'> & { problem: Omit<Problem, 'kind'> }): Envelope {
  const [x, y] = problem.at;
  const reach = ({ minX, minY, maxX, maxY }: Envelope): number => Math.max(x - minX, maxX - x, y - minY, maxY - y);
  const boxOf = (values: readonly number[]): Envelope => extendEnvelope(emptyEnvelope(), sequence(values));
  const boxes = sites.flatMap((site) => {
    const coordinates = sequenceAt(geometry, site);
    if (!coordinates) return [];
    const { values, dimension } = coordinates;
    const near = runsOf(coordinates, site).map((run) => extendEnvelope(emptyEnvelope(), run));
    if (near.some((box) => reach(box) > 0)) return near;
    // A lone vertex has no size, so its neighbours give one.
    const start = Math.max((site.vertices[0] ?? 0) - 1, 0) * dimension;
    return [extendEnvelope(emptyEnvelope(), { ...coordinates, values: values.subarray(start, start + 3 * dimension) })];
  });
  const least = boxes.map(reach).reduce((best, size) => (size > 0 && size < best ? size : best), Infinity);
  const marked = boxOf([...(problem.touches ?? []), ...(problem.stretch ?? []).flat()].flat());
  const radius = Math.max(least < Infinity ? least * 1.25 : 0, isEmptyEnvelope(marked) ? 0 : reach(marked));
  return boxOf([x - radius, y - radius, x + radius, y + radius]);
}

/** Zooms to a problem, lights up its edges and selects their text. */
export function goToProblem(chosen: ChosenProblem): void {
  chooseProblem(chosen);
  const box = surroundings(chosen);
  if (!isEmptyEnvelope(box)) void fit([{ box, space: chosen.subject }]);
}

export function stepThroughProblems(step: 1 | -1): void {
  const problems = allProblems();
  const at = problems.findIndex(({ problem }) => problem === usePointing.getState().problem?.problem);
  const next = problems.at(at < 0 && step < 0 ? -1 : (at + step) % problems.length);
  if (next) goToProblem(next);
}
