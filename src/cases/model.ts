/**
 * Test cases as a JTS XML file holds them. Values stay the text that was written, and whatever we do not act on is
 * kept beside them, so that a file can be edited and saved without loss. All of it is plain data.
 */

/** What an element has besides the fields that we read. */
export interface Kept {
  /** The XML of comments and unknown elements between this element and the known one before it. */
  readonly before?: readonly string[];
  /** The XML of the other comments and unknown elements inside it. */
  readonly inside?: readonly string[];
  readonly attributes?: Readonly<Record<string, string>>;
}

/** One operation and its expected result. */
export interface CaseTest {
  readonly description?: string;
  /** A name of JTS's, or one from our registry. */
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
