// The papers' tables, by columns, under the names that our figures have. They are for showing only.

type Table = Record<string, readonly number[]>;

/** Lervåg & Lowengrub (2015), tables 4.1 to 4.4, from ε = 0.4 by halves. */
export const lervag: Record<string, Table | undefined> = {
  'N1 BC1': { l2Error: [9.94e-2, 2.57e-2, 6.43e-3, 1.61e-3] },
  'N1 BC1M1': { l2Error: [1.12e-1, 2.68e-2, 6.51e-3, 1.59e-3] },
  'N1 BC2': { l2Error: [9.52e-2, 2.57e-2] },
  'N2 BC1': { l2Error: [7.3e-2, 1.94e-2, 5.16e-3] },
  'N2 BC1M1': { l2Error: [2.58e-2, 5.21e-3, 1.2e-3] },
  'N2 BC1M2': { l2Error: [7.81e-2, 1.96e-2, 5.1e-3] },
  'N2 BC2': { l2Error: [6.99e-2, 1.95e-2] },
  'N3 BC1': { l2Error: [3.12e-2, 7.48e-3, 1.81e-3, 4.48e-4] },
  'N3 BC1M1': { l2Error: [2.85e-2, 7.08e-3, 1.75e-3, 4.32e-4] },
  'N3 BC1M2': { l2Error: [1.28e-2, 3.4e-3, 8.58e-4, 2.12e-4] },
  'N3 BC2': { l2Error: [2.82e-2, 8.13e-3] },
  'N4 BC1': { l2Error: [4.42e-2, 1.14e-2, 2.95e-3], maxError: [5.17e-2, 1.48e-2, 4.29e-3] },
  'N4 BC1M1': { l2Error: [2.04e-2, 4.58e-3, 1.18e-3], maxError: [2.24e-2, 1.18e-2, 5.77e-3, 2.79e-3] },
  'N4 BC1M2': { l2Error: [5.51e-2, 1.24e-2, 3.09e-3], maxError: [6.32e-2, 1.59e-2, 4.56e-3, 2.4e-3] },
  'N4 BC2': { l2Error: [4.61e-2, 1.2e-2], maxError: [5.08e-2, 1.44e-2, 4.72e-3] },
  'R1 BC1': { l2Error: [4.4e-2, 8.99e-3, 1.95e-3, 4.57e-4] },
  'R1 BC1M1': { l2Error: [2.72e-2, 6.42e-3, 1.57e-3, 3.79e-4] },
  'R1 BC2': { l2Error: [5.21e-2, 2.18e-2, 1.03e-2] },
  'R1 BC2M1': { l2Error: [2.29e-2, 6.87e-3, 2.54e-3] },
  'R2 BC1': { l2Error: [1.02e-1, 2.19e-2, 4.77e-3, 1.09e-3], maxError: [9.39e-2, 2.14e-2, 4.9e-3, 1.15e-3] },
  'R2 BC1M1': { l2Error: [4.87e-2, 1.3e-2, 3.27e-3, 8.15e-4], maxError: [4.3e-2, 1.06e-2, 2.53e-3, 6.09e-4] },
  'R2 BC2': { l2Error: [9.16e-2, 2.51e-2, 9.13e-3], maxError: [7.49e-2, 1.91e-2, 6.98e-3] },
  'R2 BC2M1': { l2Error: [7.24e-2, 1.56e-2, 4.65e-3], maxError: [6.94e-2, 1.72e-2, 6.4e-3] },
  'R3 BC1': { l2Error: [1.64e-2, 3.7e-3, 9.04e-4] },
  'R3 BC1M1': { l2Error: [7.38e-3, 1.71e-3, 4.28e-4] },
  'R3 BC2': { l2Error: [1.89e-2, 5.9e-3] },
  'R3 BC2M1': { l2Error: [1.27e-2, 2.78e-3] },
};

/** Reusken (2008), from level 0 for tables 1 to 3, and from level 1 for the drop's tables 4 and 5. */
export const reusken = {
  projection: {
    p1Dimension: [27, 125, 729, 4913, 35937],
    xfemDimension: [51, 205, 1017, 6001, 40161],
    p1Error: [2.14, 1.6, 1.2, 0.888, 0.627],
    xfemError: [0.514, 0.144, 3.71e-2, 9.37e-3, 2.35e-3],
  },
  p1: { pressureError: [1.6, 1.09, 0.817] },
  xfem: { pressureError: [0.171, 5.77e-2, 1.73e-2], velocityError: [0.102, 3.5e-2, 1.32e-2] },
};

/** Olshanskii & Reusken (2006), tables 1 and 3: h = 1/16, for the ratios 1, 1e-2, 1e-4 and 1e-6. */
export const olshanskii = { schurIterations: [22, 29, 31, 34], minresIterations: [62, 68, 98, 157] };

/** Deckelnick, Elliott & Ranner (2014), from level 1: table 1 for the torus, and table 3 for the moving ellipse. */
export const deckelnick = {
  sharp: {
    l2Error: [1.67739, 0.710825, 0.190004, 4.73865e-2, 1.19721e-2],
    gradientError: [11.3951, 7.95596, 4.07793, 2.04879, 1.03454],
    iterations: [38, 69, 128, 240, 359],
  },
  band: {
    l2Error: [1.61943, 0.70722, 0.232053, 7.17605e-2, 1.9735e-2],
    gradientError: [11.4682, 8.83655, 5.13567, 2.59979, 1.30732],
    iterations: [33, 54, 97, 182, 392],
  },
  ellipse: { l2Error: [1.15457e-1, 3.25344e-2, 8.64172e-3, 2.13241e-3, 5.4296e-4] },
};

/** Gross, Olshanskii & Reusken (2015), tables 1 to 4, from level 0. */
export const gross = {
  convergence: {
    bulkL2Error: [1.27, 0.439, 0.128, 3.34e-2],
    bulkH1Error: [6.07, 3.39, 1.79, 0.912],
    surfaceL2Error: [0.675, 0.188, 5.39e-2, 1.34e-2],
    iterations: [29, 41, 67, 119],
  },
  desorption: { meanConcentration: [1.3191e-3, 1.3865e-3, 1.4088e-3, 1.4153e-3] },
};

/** Nguyen (2009), tables 5.1, 5.2, 5.5, 5.6 and 6.1, from the coarsest mesh. */
export const nguyen: Record<string, Table> = {
  plane: { l2Error: [7.38506e-3, 2.02308e-3, 5.228e-4], jumpError: [1.565e-4, 7.975e-5, 3.9e-5] },
  cylinder: { l2Error: [3.27273e-3, 8.0687e-4, 2.06194e-4], jumpError: [1.03106e-3, 5.00593e-4, 2.2014e-4] },
  sphere: { l2Error: [7.896e-3, 1.995e-3, 5.002e-4] },
};

/** Holm (2022), table 4.1: the orders of BDF2 on the moving disc, for Q1 with β₀ = 1 and Q2 with β₀ = 15. */
export const holm = { l2ErrorOrder: [2.32, 2.11], gradientErrorOrder: [1.06, 2.84], largestErrorOrder: [2.05, 1.59] };

/** The reference values for Schäfer and Turek's case 2D-1, as Holm (2022) gives them in table 3.2. */
export const schaeferTurek = { drag: 5.57953523384, lift: 0.010618948146, pressureDrop: 0.11752016697 };

/** Ma, Zhang & Zheng (2022), section 7, from h = 1/16. */
export const ma: Record<string, Table> = {
  ring: { energyError: [2.98e-6, 2.43e-7, 1.67e-8] },
  vortex: { energyError: [2.43e-6, 9.9e-8, 4.56e-9] },
};
