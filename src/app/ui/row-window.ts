/** Rows of one height in a scrolling box. All lengths are in pixels. */
export interface Rows {
  readonly count: number;
  readonly rowHeight: number;
  /** The space before the first row and after the last. */
  readonly padding: number;
  /** The height in which rows are seen. */
  readonly view: number;
}

/** Browsers cut off a taller element, so a longer list scrolls by more than a pixel for each pixel. */
const TALLEST = 8e6;

function fullHeight({ count, rowHeight, padding }: Rows): number {
  return count * rowHeight + 2 * padding;
}

/** The height of the element that holds the rows. */
export function heightOf(rows: Rows): number {
  return Math.min(fullHeight(rows), TALLEST);
}

function gearing(rows: Rows): number {
  return fullHeight(rows) > TALLEST ? (fullHeight(rows) - rows.view) / (TALLEST - rows.view) : 1;
}

/** The first row in view, the one after the last, and where in that element each row then stands. */
export function windowAt(rows: Rows, scrollTop: number): { first: number; end: number; topOf(row: number): number } {
  const { count, rowHeight, padding, view } = rows;
  const scrolled = Math.max(Math.min(scrollTop, heightOf(rows) - view), 0);
  const offset = scrolled * gearing(rows) - padding;
  return {
    first: Math.max(Math.floor(offset / rowHeight), 0),
    end: Math.min(Math.ceil((offset + view) / rowHeight), count),
    topOf: (row) => Math.round(row * rowHeight - offset + scrolled),
  };
}

/** The nearest place to scroll to at which a row is wholly in view. */
export function scrollShowing(rows: Rows, row: number, scrollTop: number): number {
  const { rowHeight, padding, view } = rows;
  const most = Math.floor((row * rowHeight) / gearing(rows));
  const least = Math.ceil(((row + 1) * rowHeight + 2 * padding - view) / gearing(rows));
  return Math.min(Math.max(scrollTop, least), most);
}
