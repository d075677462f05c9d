export const BAD_SHAPE_CHOICES = ['keep', 'fail', 'skip', 'quick-fix', 'full-fix'] as const;

/** What happens to an invalid shape as it is read. The fixes also turn a shapefile's rings the right way. */
export type BadShapes = (typeof BAD_SHAPE_CHOICES)[number];

/** How `readFiles` reads. */
export interface ReadOptions {
  /** The encoding of text files and attribute tables, such as `gbk` or `1252`. It overrides what they declare. */
  readonly encoding?: string;
  /** `keep` by default, so that they can be debugged. What is skipped or changed is in the layer's notes. */
  readonly badShapes?: BadShapes;
  /** The column of a CSV table that holds the geometry, or the two that hold X and Y. By default they are found. */
  readonly geometryColumns?: readonly string[];
  /** Which of SQL Server's types bytes in its format are. By default it is inferred. */
  readonly sqlServer?: 'geometry' | 'geography';
  /** Called now and then with the share that has been read, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}
