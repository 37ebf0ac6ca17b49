// The papers behind the studies of moving interfaces and domains.

export const movingPapers = [
  {
    authors: 'Nguyen 2009',
    title: 'Numerical methods for mass transport equations in two-phase incompressible flows',
    implemented:
      "Nitsche-XFEM on the plane, the cylinder and the moving sphere, in `henry-transport`. The simulator has Henry's law and a varying tension too.",
    figures: [
      ['Plane, 32 cubes a side: error', 'henry-transport', 'plane: finest L² error', '5.228e-4'],
      ['Its jump', 'henry-transport', 'plane: finest jump', '3.9e-5'],
      ['Cylinder, 40: error', 'henry-transport', 'cylinder: finest L² error', '2.062e-4'],
      ['Its jump', 'henry-transport', 'cylinder: finest jump', '2.2e-4'],
      ['Moving sphere, 16: error', 'henry-transport', 'sphere: finest L² error', '1.995e-3'],
    ],
    leftOut:
      "Refinement near the interface, without which the jump on the plane's coarser meshes is seven times the table's. Crank-Nicolson, the orders in time, and the coupled flows in three dimensions.",
  },
  {
    authors: 'Zahedi 2017',
    title: 'A space-time cut finite element method with quadrature in time',
    implemented:
      'The ellipse with degrees 1 to 3 in space, 1 or 2 in time and both stabilizations, and the soluble surfactant in the vortex, in `space-time-surfactant`.',
    figures: [
      ...[1, 2, 3].map((p) => [`Degree ${p}: order`, 'space-time-surfactant', `degree ${p}: order`, `${p + 1}`]),
      [
        "Degree 2: the condition number's power of 1/h",
        'space-time-surfactant',
        "degree 2: the condition number's power of 1/h",
        '2',
      ],
      ['With faces alone', 'space-time-surfactant', 'degree 2: the same with faces alone', 'up to 6'],
      ['Vortex: order on the surface', 'space-time-surfactant', 'vortex, surface: order', '2'],
    ],
    leftOut:
      "The level-set transport: splines track both curves. The ellipse's second solution. On our meshes degree 3 has not yet settled: its error falls faster, and its condition number grows more slowly, than they will.",
  },
  {
    authors: 'Holm 2022',
    title: 'Cut finite element methods for partial differential equations on moving domains',
    implemented:
      'The disc and the flower in `moving-heat`, the moving hole and the stirring disc in `moving-flow`, and the steady `cylinder`. Its solutions change so slowly that on our meshes the error in space hides that in time, so each has a twin that swings.',
    figures: [
      ['Disc, Q1, BDF2: order', 'moving-heat', 'Q1, decaying: order of BDF2', '2.32'],
      ['Q2, BDF1, with the twin', 'moving-heat', 'Q2, swinging: order of BDF1', '1'],
      ['Q2, BDF2, with the twin', 'moving-heat', 'Q2, swinging: order of BDF2', '2.11'],
      ['Moving hole, BDF2, with the twin: order', 'moving-flow', 'swinging vortex, velocity: order', '2'],
      ['Cylinder: drag', 'cylinder', 'drag', '5.552'],
      ['Lift', 'cylinder', 'lift', '0.00991'],
      ['Pressure drop', 'cylinder', 'pressure drop', '0.11699'],
      ['With so many unknowns', 'cylinder', 'unknowns', '590,000'],
    ],
    leftOut:
      'The tests on fixed domains, the sweeps of the penalties, and the unsteady cylinder 2D-3. Our stirring disc has 16 squares across, not 64.',
  },
  {
    authors: 'Neilan & Olshanskii 2023',
    title: 'An Eulerian finite element method for the linearized Navier–Stokes problem in an evolving domain',
    implemented:
      'Its scheme with Taylor-Hood triangles, in `moving-flow`. The paper has theorems and no experiment, so the test is ours.',
    figures: [
      ['Steps as h: order of the energy error', 'moving-flow', 'Oseen, steps as h: order', '1, proved'],
      ['Steps as h²', 'moving-flow', 'Oseen, steps as h²: order', '2, proved'],
    ],
    leftOut: "Three dimensions, and its other pairs of elements. Our wind is uniform, and is not the disc's velocity.",
  },
  {
    authors: 'Ma, Zhang & Zheng 2022',
    title:
      'A fourth-order unfitted characteristic finite element method for solving the advection-diffusion equation on time-varying domains',
    implemented: 'The whole method and both experiments, in `characteristics`.',
    figures: [
      ['Vortex, h = 1/16: error', 'characteristics', 'vortex, h = 1/16: error', '2.43e-6'],
      ['h = 1/32', 'characteristics', 'vortex, h = 1/32: error', '9.90e-8'],
      ['Its order', 'characteristics', 'vortex: order', '4.62'],
      ['Ring, h = 1/32: error', 'characteristics', 'ring, h = 1/32: error', '2.43e-7'],
      ['Its order', 'characteristics', 'ring: order', '3.62'],
    ],
    leftOut: 'h = 1/128. h = 1/64 runs with `--set levels=3`.',
  },
];
