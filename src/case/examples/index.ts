import { CaseError, quote } from '../errors';
import { suggest } from '../nearest';
import { parseCase } from '../parse';
import type { Case } from '../schema';
import { catalog } from './catalog';
import type { Entry } from './entry';

export interface Example {
  readonly name: string;
  /** Its heading in the menu. The examples of a group follow each other. */
  readonly group: string;
  readonly summary: string;
  readonly spec: Case;
}

/** Parses the case when it is first asked for, to keep start-up short. */
function toExample(group: string, { name, summary, input }: Entry): Example {
  let spec: Case | undefined;
  return {
    name,
    group,
    summary,
    get spec() {
      return (spec ??= parseCase(input));
    },
  };
}

/** The first is the one that the page opens on. */
export const examples: readonly Example[] = Object.entries(catalog).flatMap(([group, entries]) =>
  entries.map((entry) => toExample(group, entry)),
);

export function findExample(name: string): Example | undefined {
  return examples.find((example) => example.name === name.toLowerCase());
}

/** The example that is exactly this case. */
export function exampleWith(spec: Case): Example | undefined {
  const text = JSON.stringify(spec);
  return examples.find((example) => JSON.stringify(example.spec) === text);
}

/** Throws a CaseError that offers the nearest name. */
export function exampleNamed(name: string): Example {
  const example = findExample(name);
  if (example) return example;
  const names = examples.map((known) => known.name);
  throw new CaseError(`There is no example named ${quote(name)}. ${suggest(name, names)}`);
}
