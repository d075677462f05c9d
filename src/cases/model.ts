/**
 * Test cases as a JTS XML file holds them. Values stay the text that was written, and whatever we do not act on is
 * kept beside them, so that a file can be edited and saved without loss. All of it is plain data.
 */

/** Saved files carry this in an attribute of `<run>`, which JTS passes over. A file without it is JTS's own. */
export const CASE_FILE_VERSION = 1;
export const VERSION_ATTRIBUTE = 'topobench';

/** What an element has besides the fields that we read. */
export interface Kept {
  /** The XML of comments and unknown elements between this element and the known one before it. */
  readonly before?: readonly string[];
  /** The XML of the other comments and unknown elements inside it. */
  readonly inside?: readonly string[];
  readonly attributes?: Readonly<Record<string, string>>;
  /** The attributes of its children that hold text, such as `<a>`, by the child's name. */
  readonly childAttributes?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** One operation and its expected result. */
export interface CaseTest {
  readonly description?: string;
  /** A name of JTS's, one from our registry, or the one-line form of a chain of steps. */
  readonly operation: string;
  /** The other attributes of `<op>`: `arg1`, `arg2` and so on, and parameters by name. */
  readonly arguments: Readonly<Record<string, string>>;
  /** If empty, any valid result passes. */
  readonly expected: string;
  /** Where the test starts in its file, counted from 1. */
  readonly line?: number;
  readonly kept?: Kept;
}

/** The attributes of `<precisionModel>`: `type`, `scale`, `offsetx`, `offsety`. */
export type PrecisionModel = Readonly<Record<string, string>>;

export interface TestCase {
  readonly description?: string;
  /** WKT or hex WKB. */
  readonly a?: string;
  readonly b?: string;
  /** That of A and B, unless they have their own. */
  readonly srid?: string;
  /** Overrides the file's. */
  readonly precisionModel?: PrecisionModel;
  readonly tests: readonly CaseTest[];
  readonly kept?: Kept;
}

/** What a file says of how all its cases are run. */
export interface RunSettings {
  readonly precisionModel?: PrecisionModel;
  /** The slack in comparing numbers and coordinates. */
  readonly tolerance?: string;
  /** The names of Java classes. */
  readonly resultMatcher?: string;
  readonly geometryOperation?: string;
}

export interface CaseFile extends RunSettings {
  readonly description?: string;
  readonly cases: readonly TestCase[];
  readonly kept?: Kept;
}

/** A test as a call: `buffer(A, 10, cap=flat)`. A chain is its own text. */
export function describeTest({ operation, arguments: given }: CaseTest): string {
  if (operation.includes('|')) return operation;
  const values = Object.entries(given).map(([name, value]) => (/^arg\d+$/.test(name) ? value : `${name}=${value}`));
  return `${operation}(${values.join(', ')})`;
}
