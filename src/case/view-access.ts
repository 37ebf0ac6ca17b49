/** The keys of a view that hide or lock controls. */
export const accessKeys = {};
