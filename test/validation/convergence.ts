import { noted, over } from './figure';
import { orderOf } from './series';

/** The figures of some errors, one for each grid, whose order is held over `order`. */
export const convergence = (grids, errors, order, prefix = '') => [
  noted(`${prefix}errors on ${grids.join(', ')} cells`, errors.map((error) => error.toExponential(1)).join(', ')),
  over(`${prefix}order`, Number(orderOf(grids, errors).toFixed(2)), order),
];
