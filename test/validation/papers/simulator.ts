// The papers behind the simulator.

export const simulatorPapers = [
  {
    authors: 'Lervåg 2011',
    title: 'Calculation of interface curvature with the level-set method',
    implemented:
      'The flow solver in outline, and the `curve-fit` scheme: the kink detector, direction differences and curvature from a local spline. Both tests, and the study `curvature-schemes`.',
    figures: [
      [
        'Disc above a plane: largest curvature, standard',
        'Disc one cell',
        'standard: largest curvature',
        'of order 67',
      ],
      ['The same with the curve fit', 'Disc one cell', 'curve-fit: largest curvature', 'no spikes; 4 is exact'],
      ['Drops in shear merge at, s: curve fit', 'Two drops in shear', 'curve-fit: time of merging', 'they merge'],
      ['The same, standard', 'Two drops in shear', 'standard: time of merging', 'spikes prevent it'],
    ],
    leftOut:
      "Sturm's method for the nearest point of the spline. The paper gives no wall speed, so ours is inferred from its figures. Here the standard scheme's spikes only delay the merging.",
  },
  {
    authors: 'Gjennestad 2013',
    title: 'Modeling of heat transfer in two-phase flow using the level-set method',
    implemented:
      'Heat transport, sharp and smeared, Boussinesq buoyancy and phase change, planar and axisymmetric. All eight cases of its chapter 4, each also an example, and the study `boiling-front`.',
    figures: [
      [
        'Heated cavity, Ra 1e6: largest u, mm/s',
        'Heated cavity, Ra 1e6',
        'largest u on the centre line, mm/s',
        '2.3% off, on 61²',
      ],
      ['Two-layer convection: largest u, m/s', 'Two-layer convection', 'largest u on the centre line', '2.1% off'],
      ['Lava lamp: period, s', 'Lava lamp', "the blob's period, s", '1400, on 75 × 168'],
      [
        'Stefan problem, 40 cells: error of the position, m',
        'Stefan problem, 40 cells',
        'left: error of the final position',
        '1.49e-3',
      ],
      ['Its order', 'Stefan problem, convergence', 'position: order', '1'],
    ],
    leftOut: 'Explicit diffusion, whose steps are too short for interactive use; ours is implicit.',
  },
  {
    authors: 'Boniou, Schmitt & Vié 2022',
    title:
      'Consistency and accuracy in the simulation of two-phase flows with phase change using sharp interface capturing methods',
    implemented:
      'Boiling, and evaporation into an inert gas, with a level set: each fluid has its own temperature, held at the crossings. Its three planar cases, and the acetone drop.',
    figures: [
      ['Frank problem: order of the position', 'Frank problem', 'position: order', '1 at best'],
      ['Planar boiling: order of the position', 'Planar boiling', 'position: order', '2'],
      ['Planar evaporation: order of the position', 'Planar evaporation', 'order', '1 to 2'],
      [
        'Acetone drop, 32 cells a diameter: slope of d² over the exact one',
        'Acetone drop',
        'slope of d² over the exact one',
        '1.3% off',
      ],
    ],
    leftOut:
      'The volume-of-fluid variant, the Robin condition on the vapour, and the comparisons of gradient formulas on a static circle. Our drop is axisymmetric, not three-dimensional, and runs for longer.',
  },
  {
    authors: 'Sahut 2019',
    title: 'Numerical simulation of boiling on unstructured grids',
    implemented:
      "Sharp jumps of velocity and pressure, with the mass flux taken at the crossing. The bubble with a fixed mass flux, Scriven's bubble, and the study `growing-bubble`.",
    figures: [
      ['Fixed mass flux, 160²: largest radius, m', 'Planar bubble', 'largest final radius', 'under 1% off'],
      ['Scriven, Ja 3: radius, m', 'Scriven, Ja 3, 43 cells', 'final radius', '1.7% off'],
      ['Ja 5', 'Scriven, Ja 5, 43 cells', 'final radius', '0.6% off'],
      ['Ja 7', 'Scriven, Ja 7, 43 cells', 'final radius', '1.0% off'],
    ],
    leftOut:
      'Unstructured grids, three dimensions, the conservative level set and its comparison of reinitializations. Its Scriven errors are the largest on the surface, with tetrahedra of a 27th of the first radius; ours are of the radius that the volume gives, with cells of a 43rd.',
  },
  {
    authors: 'Gross, Reichelt & Reusken 2006',
    title: 'A finite element based level set method for two-phase incompressible flows',
    implemented:
      'In the finite-difference simulator: its levitated drop, a drop at rest of another size and other fluids, and the shift of the level set that restores the volume. Its Laplace-Beltrami force is the plain one of the study `xfem-static-drop`.',
    figures: [
      [
        'Sphere at rest: pressure jump, where 2σ/R is 5',
        'Drop at rest, equal fluids',
        'axisymmetric: pressure jump',
        'near 2σ/R, with oscillations at the interface',
      ],
      [
        'Levitated drop: depth below the throat, mm',
        'Drop held in a tube of our own profile: silicone oil',
        'it settles below the throat by, mm',
        'it settles; no depth is given',
      ],
    ],
    leftOut:
      'The time-dependent finite-element solver: adaptive tetrahedra, the fractional-step θ-scheme and fast marching. The profile of its tube is only drawn, so ours is our own.',
  },
];
