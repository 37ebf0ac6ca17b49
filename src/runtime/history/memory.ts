export const MEGABYTE = 1e6;
/** The default cap on checkpoints and series, for both runs of a comparison together. */
export const HISTORY_BYTES = 256 * MEGABYTE;
