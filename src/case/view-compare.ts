/** The keys of a view that set a second run beside the first. */
export const compareKeys = {};
