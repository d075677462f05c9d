import type { Position } from '../../geometry/types.ts';
import type { Problem, ProblemSite, Problems } from './problem.ts';

/** Takes the problems that the checks emit, up to a limit. With a limit of 0 it only learns whether there is one. */
export class Report {
  readonly problems: Problems = [];
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Whether a problem had to be left out, so that there is no point in looking for more. */
  get full(): boolean {
    return this.problems.truncated === true;
  }

  /** The problem is described only if it is going to be listed. */
  add(describe: () => Problem): void {
    if (this.problems.length < this.limit) this.problems.push(describe());
    else this.problems.truncated = true;
  }
}

export function positionText([x, y]: Position): string {
  return `(${x} ${y})`;
}

/** " of part 2", or nothing for a geometry without parts. Parts of nested collections read "part 1.0". */
export function ofPart({ part }: Pick<ProblemSite, 'part'>): string {
  return part.length === 0 ? '' : ` of part ${part.join('.')}`;
}

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** "a", "a and b", "a, b and c"; a long list ends with how many more there are. */
export function listText(items: readonly string[]): string {
  const shown = items.length > 5 ? [...items.slice(0, 4), `${items.length - 4} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
