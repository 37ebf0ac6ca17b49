import { CaseError, quote } from '../case/errors';
import { suggest } from '../case/nearest';

/** A setting: one of some words, or a number in a range. */
export type Parameter = { help: string } & (
  | { choices: readonly string[]; default: string }
  | { range: readonly [number, number]; whole?: boolean; default: number }
);

/** The paper's numbers stand apart, under the names of ours, and never enter a computation. */
export interface Row {
  parameters: Record<string, number | string>;
  computed: Record<string, number>;
  published: Record<string, number>;
}

type Values<Parameters extends Record<string, Parameter>> = { [Key in keyof Parameters]: Parameters[Key]['default'] };

/** A published experiment. It yields its rows one by one, the cheapest first. */
export interface Study<Parameters extends Record<string, Parameter> = Record<string, Parameter>> {
  name: string;
  question: string;
  source: string;
  parameters: Parameters;
  run(settings: Values<Parameters>): Generator<Row>;
}

export const defineStudy = <Parameters extends Record<string, Parameter>>(
  study: Study<Parameters>,
): Study<Parameters> => study;

/** A study's defaults, with these values in their places. Throws a CaseError. */
export function settingsOf(
  { name, parameters }: Study,
  given: Readonly<Record<string, string>>,
): Record<string, string | number> {
  const settings = Object.fromEntries(Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]));
  for (const [key, text] of Object.entries(given)) {
    if (!Object.hasOwn(parameters, key))
      throw new CaseError(`${quote(key)} is not a setting of ${name}. ${suggest(key, Object.keys(parameters))}`);
    const parameter = parameters[key];
    if ('choices' in parameter) {
      if (!parameter.choices.includes(text))
        throw new CaseError(`${key} is ${quote(text)}. ${suggest(text, parameter.choices)}`);
      settings[key] = text;
      continue;
    }
    const [least, most] = parameter.range;
    const value = (settings[key] = text.trim() === '' ? NaN : Number(text));
    if (value >= least && value <= most && (!parameter.whole || Number.isInteger(value))) continue;
    throw new CaseError(
      `${key} is ${quote(text)}: give a ${parameter.whole ? 'whole ' : ''}number from ${least} to ${most}.`,
    );
  }
  return settings;
}

/** The published values that exist for row n of a table, which is given by columns. */
export function tableRow(
  columns: Record<string, readonly (number | undefined)[] | undefined>,
  n: number,
): Record<string, number> {
  return Object.fromEntries(
    Object.entries(columns).flatMap(([name, column]) => (column?.[n] === undefined ? [] : [[name, column[n]]])),
  );
}

/** For a run of levels that halve h: adds to each level's errors their orders, from the second level on. */
export function withOrders(): (errors: Record<string, number>) => Record<string, number> {
  let before: Record<string, number> | undefined;
  return (errors) => {
    const orders = Object.entries(before ?? {}).map(([name, error]) => [
      `${name}Order`,
      Math.log2(error / errors[name]),
    ]);
    before = errors;
    return { ...errors, ...Object.fromEntries(orders) };
  };
}

export const levelsUpTo = (
  least: number,
  usual: number,
  most: number,
  help: string,
): Parameter & { default: number } => ({
  help,
  range: [least, most],
  whole: true,
  default: usual,
});

export const shift: Parameter & { default: number } = {
  help: 'Moves the interface along x',
  range: [-0.25, 0.25],
  default: 0,
};
