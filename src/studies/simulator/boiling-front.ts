import { choice, count } from '../settings';
import { defineStudy, refinement } from '../study';
import { frontCase, frontErrors, fronts } from './fronts';
import { cellsOf, fieldOf, finish } from './running';
import { animation, profileOf } from './scenes';

export const boilingFront = defineStudy({
  name: 'boiling-front',
  question: 'Does a boiling front move at the speed that its heat pays for?',
  about:
    'A layer of vapour grows on a wall as √t, and pushes its liquid out. The heat comes through the vapour (stefan, and boiling at a density ratio of 1000) or from a superheated liquid (frank, with equal fluids, and sucking, in water). The speed of the front is a jump in the slope of the temperature, so it is only as good as a one-sided derivative at a point between the cell centers. The sucking front is the hard one: the heat comes from a layer that the coarse grids do not resolve.',
  source: 'Exact solutions, with the cases of Gjennestad (2013) and of Boniou, Schmitt & Vié (2022)',
  parameters: {
    levels: count('Levels', 'The finest grid has 10·2^levels cells along the strip', 2, 5, 6),
    problem: choice('Problem', 'The fluids, and where the heat comes from', Object.keys(fronts)),
  },
  quick: { levels: 4 },
  plots: [
    { title: 'Error of the position', x: 'h', y: ['positionError'], slopes: [2] },
    { title: 'Largest error of the temperature, over the superheat', x: 'h', y: ['temperatureError'], slopes: [2] },
  ],
  trials: ({ levels, problem }) =>
    refinement(1, levels, 4, (level) => ({
      parameters: { h: fronts[problem].length / (10 << level) },
      solve: (progress) => frontErrors(fronts[problem], finish(frontCase(fronts[problem], 10 << level), progress)),
    })),
  preview: {
    parameters: { cells: count('Cells', 'Along the strip', 20, 24, 160) },
    ignores: ['levels'],
    scenes({ problem, cells }) {
      const front = fronts[problem];
      return animation(frontCase(front, cells), (run) => {
        const line = cellsOf(run.simulation, 'temperature').slice(0, cells);
        const places = line.map(({ x }) => x);
        const curves = {
          computed: line.map(({ value }) => value - front.saturation),
          exact: places.map((x) => front.exact.superheatAt(x, run.last.time)),
        };
        return {
          fields: { temperature: fieldOf(run.simulation, 'temperature') },
          speed: front.exact.position(front.time.start) / (2 * front.time.start),
          profiles: [profileOf('Temperature above saturation', 'x', places, curves)],
          computed: frontErrors(front, run),
        };
      });
    },
  },
});
