import type { Vector } from '../fem/vector';
import type { Picture } from './picture';
import type { Parameters, Values } from './settings';

export type Figures = Record<string, number>;
export type Labels = Record<string, number | string>;

/** The paper's numbers stand apart, under the names of ours, and never enter a computation. */
export interface Row {
  parameters: Labels;
  computed: Figures;
  published: Figures;
}

/** Told the share of a computation that is done. */
export type Progress = (share: number) => void;

/** A row that is yet to be computed. */
export interface Trial {
  parameters: Labels;
  published?: Figures;
  /** Its time beside that of the study's other trials, roughly; 1 if left out. */
  cost?: number;
  /** A study's trials are solved once each, in their order, since an order of convergence needs the one before. */
  solve(progress: Progress): Figures;
}

/** Figures of the rows against one of their parameters. Both axes are logarithmic unless they are named `linear`. */
export interface Plot {
  title: string;
  x: string;
  y: readonly string[];
  /** Only the rows with these parameters. */
  where?: Labels;
  /** The parameters that tell one line from another. */
  by?: readonly string[];
  /** Powers of x, to draw as guides. */
  slopes?: readonly number[];
  linear?: readonly ('x' | 'y')[];
}

/** A picture with the figures that go with it. */
export interface Scene {
  picture: Picture;
  computed: Figures;
  /** The share of the animation that is done with it; 1 for a steady problem. */
  share: number;
}

/** One small solve to look at and to play with. At its default settings, a steady one takes about a second at most. */
export interface Preview<Shared extends Parameters = Parameters, Own extends Parameters = Parameters> {
  /** Settings besides the study's, under other names. */
  parameters: Own;
  /** The study's settings that bear on the trials only. */
  ignores: readonly string[];
  /** The settings that move the interface, each with the way that it goes in the picture when the setting grows by 1. */
  drag?: Record<string, Vector>;
  /** The switch, 'on' or 'off', of whatever keeps the method stable. */
  stabilization?: string;
  /** One scene, or one for each step of an animation. */
  scenes(settings: Values<Shared> & Values<Own>): Iterable<Scene>;
}

/** A published experiment, or a convergence test of the simulator. */
export interface Study<Shared extends Parameters = Parameters, Own extends Parameters = Parameters> {
  name: string;
  question: string;
  /** For a student: the problem, what to try, and where our figures differ from the paper's. Plain text. */
  about: string;
  source: string;
  parameters: Shared;
  /** The page starts from these settings, which answer within ten seconds. The defaults may take a minute. */
  quick: Partial<Values<Shared>>;
  plots: readonly Plot[];
  /** Quick: the work is in each trial's `solve`. */
  trials(settings: Values<Shared>): Trial[];
  preview: Preview<Shared, Own>;
}

export const defineStudy = <Shared extends Parameters, Own extends Parameters>(study: Study<Shared, Own>): Study =>
  study as unknown as Study;

/** Solves trials one by one. The progress is that of them all. */
export function* rowsOf(trials: readonly Trial[], progress: Progress = () => {}): Generator<Row> {
  const total = trials.reduce((sum, { cost = 1 }) => sum + cost, 0);
  let done = 0;
  for (const { parameters, published = {}, cost = 1, solve } of trials) {
    const computed = solve((share) => progress((done + share * cost) / total));
    progress((done += cost) / total);
    yield { parameters, computed, published };
  }
}

/** The published values that exist for row n of a table, which is given by columns. */
export function tableRow(columns: Record<string, readonly (number | undefined)[] | undefined>, n: number): Figures {
  return Object.fromEntries(
    Object.entries(columns).flatMap(([name, column]) => (column?.[n] === undefined ? [] : [[name, column[n]]])),
  );
}

/**
 * The trials of some levels, each of which halves h. From the second on, every figure whose name ends in `Error` or
 * `Number` gets its order. A level costs `growth` times the one before.
 */
export function refinement(first: number, last: number, growth: number, trialAt: (level: number) => Trial): Trial[] {
  let before: Figures = {};
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, n) => {
    const trial = trialAt(first + n);
    const solve = (progress: Progress): Figures => {
      const figures = trial.solve(progress);
      const orders = Object.keys(before)
        .filter((name) => /(Error|Number)$/.test(name) && name in figures)
        .map((name) => [`${name}Order`, Math.log2(before[name] / figures[name])]);
      before = figures;
      return { ...figures, ...Object.fromEntries(orders) };
    };
    return { ...trial, cost: (trial.cost ?? 1) * growth ** (first + n), solve };
  });
}

/** For what several trials share: it is made when it is first asked for. */
export function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}
