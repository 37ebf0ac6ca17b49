import { exampleNamed } from '../../../src/case/examples';

/** An example on another grid, or with other parts, and without its probes and its view. */
export const example = (name, { domain = {}, ...parts } = {}) => {
  const { spec } = exampleNamed(name);
  const bare = { title: undefined, notes: undefined, probes: [], view: {} };
  return { ...spec, ...bare, domain: { ...spec.domain, ...domain }, ...parts };
};
