/** Text longer than this many characters is too large to edit smoothly, so it is summarised until asked for. */
export const LARGE_TEXT = 400_000;

/** How much of it the summary shows. */
export const SUMMARY_LENGTH = 2000;
