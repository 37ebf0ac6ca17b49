import type { CaseInput } from '../schema';
import type { Entry } from './entry';
import { waterInAir } from './fluids';

/** A cell is 0.1 mm. The standard scheme is in use, as its faults are there to be seen. */
const scene: CaseInput = {
  version: 1,
  domain: { size: [0.006, 0.0032], cells: [60, 32] },
  fluids: waterInAir,
  time: { end: 0.5 },
  numerics: { curvature: 'standard' },
  view: { explorer: true, curvature: true, comb: true, stencil: true, grid: true },
};

/** No shape is centred on the grid, which would flatter every scheme. */
export const explorer: readonly Entry[] = [
  {
    name: 'disc-near-plane',
    summary: 'Central differences give spikes across a narrow gap',
    input: {
      ...scene,
      title: 'A disc near a plane',
      notes:
        'The curvature should be 1000 1/m on the disc and 0 on the plane. Drag the disc up and the spikes go. Bring it back, and try the other two schemes.',
      shapes: [
        { type: 'formula', expression: 'y - 0.00052' },
        { type: 'circle', center: [0.00302, 0.00164], radius: 0.001 },
      ],
    },
  },
  {
    name: 'two-discs',
    summary: 'Drag one towards the other, from any side',
    input: {
      ...scene,
      title: 'Two discs',
      notes:
        'Drag one disc towards the other. The kink midway between them does no harm until a stencil reaches across it.',
      shapes: [
        { type: 'circle', center: [0.00192, 0.00143], radius: 0.001 },
        { type: 'circle', center: [0.00414, 0.00191], radius: 0.0008 },
      ],
    },
  },
  {
    name: 'ellipse',
    summary: 'With no kink near it, every scheme does well',
    input: {
      ...scene,
      title: 'A lone ellipse',
      notes: 'Shrink the ellipse by a corner. The error grows at its tips, as fewer cells are left to span them.',
      shapes: [{ type: 'ellipse', center: [0.00302, 0.00163], radii: [0.0014, 0.0008], angle: 20 }],
    },
  },
];
