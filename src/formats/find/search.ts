// A search walks a text once. Each kind of geometry text has a spotter, which says how that kind starts and reads it.
import type { Geometry } from '../../geometry/types.ts';
import { type Feature, featureOf } from '../layer.ts';
import type { SqlServerType } from '../sqlserver/structure.ts';

/** How `findGeometries` and `readText` read. */
export interface FindOptions {
  /** What SQL Server's bytes hold. They do not say, so by default it is inferred. */
  readonly sqlServer?: SqlServerType;
}

export interface Finding {
  readonly feature: Feature;
  /** What it was read from, in words. */
  readonly format: string;
  /** Numbers that may not be meant as a geometry. Guesses count only if nothing surer is in the text. */
  readonly guess?: boolean;
  readonly sqlServer?: SqlServerType;
  /** What was assumed or changed in reading, as sentences for the user. */
  readonly notes?: readonly string[];
}

/** The format of the places that an engine's error message names. */
export const ERROR_MESSAGE = 'error message';

export function finding(geometry: Geometry, format: string, details?: Omit<Finding, 'feature' | 'format'>): Finding {
  return { feature: featureOf(geometry), format, ...details };
}

export interface Trouble {
  readonly reason: string;
  readonly index: number;
}

/** Geometry that cannot be read. It ends the search. Unlike a `TextError` it costs no counting of lines. */
export class Fault extends Error implements Trouble {
  readonly reason: string;
  readonly index: number;

  constructor({ reason, index }: Trouble) {
    super(reason);
    this.reason = reason;
    this.index = index;
  }
}

export interface Search {
  readonly text: string;
  readonly options: FindOptions;
  readonly findings: Finding[];
  /** The first thing that may be broken geometry. It is the error if nothing sure is found, and otherwise a note. */
  doubt?: Trouble;
  /** The first thing that could be mistaken for geometry. It is the error if nothing at all is found. */
  hint?: Trouble;
  /** How many characters have been read in attempts that failed. */
  wasted: number;
  /** Searches a text that is held inside this one, such as a string of JSON. */
  within(text: string): Search;
}

export interface Spotter {
  /** The source of a pattern, matched without regard to case, for how this kind starts. It has no groups. */
  readonly start?: string;
  /** The same, for the ways that it starts only where a word does. */
  readonly word?: string;
  /** Adds what stands at `start` to the search, and gives its end; or undefined if it is not of this kind after all. */
  read(search: Search, start: number): number | undefined;
}
