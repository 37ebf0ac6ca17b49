// The papers behind the studies of fixed interfaces.

export const fixedPapers = [
  {
    authors: 'Lervåg & Lowengrub 2015',
    title: 'Analysis of the diffuse-domain method for solving PDEs in complex geometries',
    implemented:
      "The study `diffuse-domain`, with all seven cases and every boundary term. The simulator's solids use its first term.",
    figures: [
      ['Case N1, BC1, ε = 0.1: error', 'diffuse-domain', 'N1, BC1: error, epsilon 0.1', '6.43e-3'],
      ['Case R1, BC1: order', 'diffuse-domain', 'R1, BC1: order', '2.2'],
      ['Case R1, BC2: order', 'diffuse-domain', 'R1, BC2: order', '1.1'],
    ],
    leftOut: 'Its narrowest steps, for which it has grids of up to 8192².',
  },
  {
    authors: 'Reusken 2008',
    title: 'Analysis of an extended pressure finite element space for two-phase incompressible flows',
    implemented:
      'The best approximation of a jump, in `xfem-pressure`. The drop at rest with both forces and the cut-off, in `xfem-static-drop`.',
    figures: [
      ['Level 3: dimension of the XFEM space', 'xfem-pressure', 'XFEM: dimension, level 3', '6001'],
      ['Its error', 'xfem-pressure', 'XFEM: error, level 3', '9.37e-3'],
      ['That of P1', 'xfem-pressure', 'P1: error, level 3', '0.888'],
      ["Drop: the pressure's order with P1", 'xfem-static-drop', "P1: the pressure's order", '0.42'],
      ['The same with XFEM', 'xfem-static-drop', "XFEM: the pressure's order", '1.7'],
    ],
    leftOut:
      "Refinement near the drop, its levels 4 and 5, and the table of eigenvalues. It states neither the drop's radius nor its tension, so only orders compare.",
  },
  {
    authors: 'Esser, Grande & Reusken 2010',
    title: 'An extended finite element method applied to levitated droplet problems',
    implemented: 'Its pressure space with the cut-off, and its force, on the drop at rest of `xfem-static-drop`.',
    figures: [
      [
        'Spurious velocity, P1 over XFEM',
        'xfem-static-drop',
        'spurious velocity, P1 over XFEM',
        'at a high tension only the XFEM drop settles',
      ],
      [
        'Iterations at the least cut-off over those at the largest',
        'xfem-static-drop',
        'iterations, least cut-off over largest',
        '3.9, by another solver',
      ],
    ],
    leftOut:
      'The levitated drop in three dimensions, whose tube is only drawn, and the BFBᵀ preconditioner. The simulator has an axisymmetric drop in a tube.',
  },
  {
    authors: 'Olshanskii & Reusken 2006',
    title: 'Analysis of a Stokes interface problem',
    implemented: "Uzawa's method and MINRES, with multigrid and the weighted mass matrix, in `viscosity-jump`.",
    figures: [
      [
        'Most Schur iterations, h = 1/8',
        'viscosity-jump',
        'most Schur iterations, ratios 1 to 1e-6',
        '34, at h = 1/16',
      ],
    ],
    leftOut: 'h = 1/32, and the lumped mass matrix in the Schur iteration. h = 1/16 runs with `--set level=4`.',
  },
  {
    authors: 'Olshanskii, Quaini & Sun 2021',
    title: 'An unfitted finite element method for two-phase Stokes problems with slip between phases',
    implemented: 'Its plane test with Q2-Q1, over the mesh, the ratio of viscosities and the cut, in `slip-stokes`.',
    figures: [
      ['Order of the velocity', 'slip-stokes', 'velocity: order', '3'],
      ['Of the energy', 'slip-stokes', 'energy: order', '2'],
      ['Of the pressure', 'slip-stokes', 'pressure: order', '2'],
      ['Largest over least error, ten cuts', 'slip-stokes', 'the same over ten cuts', 'near 1'],
    ],
    leftOut:
      'Q3-Q2 and the test in three dimensions. We cut by the curved circle, where the paper deforms the mesh. The sign of 1/f in its exact solution is corrected.',
  },
  {
    authors: 'Deckelnick, Elliott & Ranner 2014',
    title: 'Unfitted finite element methods using bulk meshes for surface partial differential equations',
    implemented:
      'The sharp and the narrow-band method on the torus, in `surface-poisson`. Their hybrid on the moving ellipse, in `moving-curve`.',
    figures: [
      ['Sharp, level 5: gradient error', 'surface-poisson', 'sharp: gradient error, level 5', '1.03454'],
      ['Narrow band, level 5: gradient error', 'surface-poisson', 'narrow band: gradient error, level 5', '1.30732'],
      ['Narrow band: order in L²', 'surface-poisson', 'narrow band: order in L²', '1.86'],
      ['Moving ellipse, level 5: error', 'moving-curve', 'finest error', '5.43e-4'],
      ['Change of its mass', 'moving-curve', 'largest relative change of the mass', "the solver's tolerance"],
    ],
    leftOut:
      "Dziuk's surface, and the levels above 5. It states neither its box, its split of a cube nor the ellipse's flow.",
  },
  {
    authors: 'Gross, Olshanskii & Reusken 2015',
    title: 'A trace finite element method for a class of coupled bulk-interface transport problems',
    implemented: 'Both experiments, in `bulk-surface`.',
    figures: [
      ['Level 3: bulk H¹ error', 'bulk-surface', 'bulk H¹ error, level 3', '0.912'],
      ['Bulk L² error', 'bulk-surface', 'finest bulk L² error', '3.34e-2'],
      ['Surface L² error', 'bulk-surface', 'finest surface L² error', '1.34e-2'],
      ['Little desorption: mean concentration', 'bulk-surface', 'desorption: mean concentration, level 3', '1.4153e-3'],
    ],
    leftOut: 'Level 4, the error of the gradient on the surface, and the other rates of desorption.',
  },
  {
    authors: 'Gfrerer & Schanz 2018',
    title: 'A high order FEM with exact geometry description for the Laplacian on implicitly defined surfaces',
    implemented: 'The sphere zone with degrees 1 to 4, in `exact-surface`.',
    figures: [
      ['Error of the area', 'exact-surface', 'error of the area', 'falls faster than any power'],
      ['Degree 4: order', 'exact-surface', 'degree 4: order', '5'],
    ],
    leftOut: "The half torus, the gyroid and the pot. Our basis is Lagrange's, not hierarchical.",
  },
  {
    authors: 'Bjurstam 2026',
    title: 'Cut finite element approximation of the mean curvature vector',
    implemented:
      'P1, Q1 and P2 on its three curves and P1 on its torus, with the patch and the normal penalty, in `mean-curvature`.',
    figures: [
      ['Amoeba, P1: order', 'mean-curvature', 'amoeba, P1: order', 'above 1'],
      ['Q1', 'mean-curvature', 'amoeba, Q1: order', '1'],
      ['P2', 'mean-curvature', 'amoeba, P2: order', '2'],
      ['Torus, P1', 'mean-curvature', 'torus, P1: order', '1'],
      [
        "P2: the condition number's power of 1/h",
        'mean-curvature',
        "amoeba, P2: the condition number's power of 1/h",
        '2',
      ],
    ],
    leftOut: 'Q1 and P2 in three dimensions, the deco-cube, and the penalties on faces and on the surface.',
  },
];
