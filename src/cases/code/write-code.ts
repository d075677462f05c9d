import { withSrid } from '../../geometry/constructors.ts';
import { requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import { readParameters } from '../../operations/parameters.ts';
import { describeOperation } from '../../operations/registry.ts';
import { operandsUsed } from '../../operations/run-steps.ts';
import { checkSteps, formatSteps, parseSteps, type Step } from '../../operations/steps.ts';
import type { Operands } from '../../operations/types.ts';
import { jts } from './jts.ts';
import { CODE_TARGET_NAMES, CODE_TARGETS, type CodeTarget } from './names.ts';
import { netTopologySuite } from './net-topology-suite.ts';
import { postgis } from './postgis.ts';
import { shapely } from './shapely.ts';
import { sqlServer } from './sql-server.ts';
import { fillForm, type Target } from './target.ts';
import { topobench } from './topobench.ts';

const TARGETS: Readonly<Record<CodeTarget, Target>> = {
  topobench,
  jts,
  nts: netTopologySuite,
  shapely,
  postgis,
  sqlserver: sqlServer,
};

function expressionFor(target: Target, step: Step, a: string, b: string): string | undefined {
  const description = describeOperation(step.name);
  const values = readParameters(description, step.parameters);
  return fillForm(target, description, { a, b }, values) ?? target.anyCall?.(description, a, b, values);
}

/** The targets that have every step, with its parameters. */
export function targetsFor(steps: readonly Step[]): CodeTarget[] {
  return CODE_TARGET_NAMES.filter((name) =>
    steps.every((step) => expressionFor(TARGETS[name], step, 'a', 'b') !== undefined),
  );
}

/**
 * A program for a library or database that runs the steps on these operands and prints the result. Coordinates are
 * exact to the bit: where WKT might not be, it is hex WKB. Throws if the target lacks an operation or a parameter.
 */
export function writeCode(targetName: CodeTarget, steps: string | readonly Step[], operands: Operands): string {
  requireOneOf('target', targetName, CODE_TARGET_NAMES);
  const chain = typeof steps === 'string' ? parseSteps(steps, describeOperation) : steps;
  checkSteps(chain, describeOperation);
  const target = TARGETS[targetName];
  const used = operandsUsed({ ...operands, steps: chain });
  const variableOf = (index: number): string =>
    index < 0 ? 'a' : index === chain.length - 1 ? 'result' : `step${index + 1}`;
  const assignments = chain.map((step, i) => {
    const { name, inputs, result: kind } = describeOperation(step.name);
    const [a, b] = [variableOf(i - 1), step.other ?? 'b'].slice(0, inputs.length).map((variable, k) => {
      if ((variable !== 'a' && variable !== 'b') || used[variable]) return target.reference?.(variable) ?? variable;
      if (!inputs[k].optional) throw new TopobenchError(`${name} needs geometry ${variable.toUpperCase()}.`);
      return 'undefined';
    });
    const expression = expressionFor(target, step, a, b);
    if (expression) return { variable: variableOf(i), expression, kind };
    throw new TopobenchError(
      `${CODE_TARGETS[targetName].title} has nothing for "${formatSteps([step], describeOperation)}".`,
    );
  });
  if (assignments.length === 0) throw new TopobenchError('There is no step to write code for.');
  // To us an unknown SRID goes with any other, but not to the databases.
  const srid = used.a?.srid ?? used.b?.srid;
  const inputs = Object.entries(used).flatMap(([variable, g]) =>
    g ? [{ variable, geometry: withSrid(g, g.srid ?? srid) }] : [],
  );
  return `${target.program(inputs, assignments)}\n`;
}
