// Exact solutions and published figures.

/** Ghia, Ghia & Shin (1982), Re = 1000: the least u on the vertical center line. */
export const ghia = -0.3829;

/** Martin & Moyce (1952), a = 2.25 in: t√(2g/a) and the front over a, as digitised by the PySPH project. */
export const martinMoyce = [
  [0.832, 1.217],
  [1.219, 1.474],
  [1.997, 2.292],
  [2.547, 2.995],
  [3.345, 4.134],
  [4.034, 4.944],
];

/** Lamb (1932): the angular frequency of a drop's second mode. */
export const lambFrequency = ({ inner, outer, surfaceTension }, radius) =>
  Math.sqrt((24 * surfaceTension) / (radius ** 3 * (3 * inner.density + 2 * outer.density)));

function besselI(order, x) {
  let sum = 0;
  for (let k = 0, term = (x / 2) ** order; k < 30; k++, term *= (x * x) / (4 * k * (k + order))) sum += term;
  return sum;
}

/** Rayleigh (1878): the growth rate of a ripple with kR = x on an inviscid thread. */
export const rayleighRate = ({ inner, surfaceTension }, radius, x) =>
  Math.sqrt(((surfaceTension / (inner.density * radius ** 3)) * x * (1 - x * x) * besselI(1, x)) / besselI(0, x));

/** The height of the cap with the volume of a half disc or a hemisphere of the given radius. */
export function capHeight(geometry, degrees, radius) {
  const angle = (degrees * Math.PI) / 180;
  const cos = Math.cos(angle);
  const growth =
    geometry === 'planar'
      ? Math.sqrt(Math.PI / 2 / (angle - Math.sin(angle) * cos))
      : Math.cbrt(2 / (2 - 3 * cos + cos ** 3));
  return (1 - cos) * growth * radius;
}
