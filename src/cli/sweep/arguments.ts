import { CaseError, quote } from '../../case/errors';
import { withSettings, type Setting } from '../../case/settings';
import { isCollisionParameter } from '../../sweep/collision';
import { checkSweep, parameterName, type Parameter, type Sweep } from '../../sweep/plan';
import { parseValues } from '../../sweep/values';
import type { Arguments } from '../command';
import { UsageError } from '../errors';
import { loadCase, parseSetting } from '../load';

function parseParameter(argument: string): Parameter {
  const at = argument.indexOf('=');
  if (at <= 0) throw new UsageError(`--vary ${quote(argument)} needs the form path=a,b,c, as in gravity.1=-1,-5,-10.`);
  const name = parameterName(argument.slice(0, at));
  try {
    return { name, values: parseValues(argument.slice(at + 1)) };
  } catch (error) {
    throw error instanceof CaseError ? new UsageError(`--vary ${name}: ${error.message}`) : error;
  }
}

export function loadSweep({ source, options }: Arguments): Sweep {
  const parameters = options.vary.map(parseParameter);
  const settings = options.set.map(parseSetting).map(([path, value]): Setting => [parameterName(path), value]);
  const collides = [...parameters.map(({ name }) => name), ...settings.map(([name]) => name)].some(
    isCollisionParameter,
  );
  // Laying out a collision would undo these. The rest describe the collision that is to be varied.
  const isFixed = ([name]: Setting): boolean =>
    collides && (isCollisionParameter(name) || /^(time|boundaries|probes|events|title|notes)\b/.test(name));
  const given = loadCase({ source, options: { set: [] } });
  const base = withSettings(
    given,
    settings.filter((setting) => !isFixed(setting)),
  );
  return checkSweep({ base, parameters, fixed: settings.filter(isFixed) });
}

/** Whether a run, counted from 0, falls to the shard. Neighbours go to different shards, which evens out the work. */
export function parseShard(text = '1/1'): (index: number) => boolean {
  const [shard, shards] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (shard >= 1 && shard <= shards) return (index) => index % shards === shard - 1;
  throw new UsageError(`--shard is ${quote(text)}: give K/N with K from 1 to N, such as 1/4 for the first of four.`);
}
