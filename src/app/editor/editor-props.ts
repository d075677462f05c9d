/** From the index of a first character to the index after the last. */
export type Span = readonly [start: number, end: number];

/** What the plain editor and Monaco both take. */
export interface EditorProps {
  readonly label: string;
  readonly text: string;
  readonly error?: { readonly index: number; readonly message: string };
  /** Lit up. */
  readonly pointed: readonly Span[];
  /** Selected and scrolled to, whenever this is another array that is not empty. */
  readonly selected: readonly Span[];
  /** `fresh` says that none of the earlier text is left. */
  onChange(text: string, fresh: boolean): void;
  /** The pointer or the caret is on the character at this index, or on none. */
  onPoint(index: number | undefined): void;
}

/** The selection of an editor that had the focus when another took its place. */
export type Handover = { current: Span | undefined };
