import type { Vector } from '../../fem/vector';
import type { Layer, Picture, Role } from '../../studies/picture';
import { darkOnLight, type Color, type Palette } from '../palette';
import { draggedLayers } from './bounds';

/** One pass over a layer. */
export interface Coat {
  layer: Layer;
  color: Color;
  opacity: number;
  /** Of lines and points, in CSS pixels. */
  width: number;
  /** They take the color's place. */
  values?: Float32Array;
  /** Pixels toward the eye, which decide between layers that lie on each other. */
  lift?: number;
  /** Short lines are fainter, so that a fine mesh does not hide what is below it. */
  fades?: boolean;
  offset?: Vector;
}

export interface Look {
  hidden: readonly Role[];
  field?: string;
  /** Where the interface is being dragged to, from where it is in the picture. */
  ghost?: Vector;
}

const FILLS: Role[] = ['mesh', 'active', 'solution', 'cut', 'interface', 'arrows', 'markers'];
const STROKES: Role[] = ['mesh', 'active', 'cut', 'interface', 'solution', 'arrows', 'markers'];

function plate({ min: [left, bottom], max: [right, top] }: Picture): Layer {
  const corners = [left, bottom, 0, right, bottom, 0, left, top, 0, right, top, 0];
  const positions = Float32Array.from([...corners.slice(0, 9), ...corners.slice(3)]);
  return { role: 'mesh', kind: 'triangles', positions };
}

/** A tint would falsify the colors of a solution, so there it is faint if an outline marks the cells too. */
function fill(layer: Layer, palette: Palette, isCovered: boolean, isOutlined: boolean): Coat {
  const styles: Partial<Record<Role, Partial<Coat>>> = {
    mesh: { color: palette.wall, opacity: 0.08, lift: -1 },
    active: { color: palette.accent, opacity: isCovered ? 0.05 : 0.1, lift: -1 },
    cut: { color: palette.second, opacity: isCovered && isOutlined ? 0.1 : 0.22, lift: -1 },
    interface: { opacity: isCovered ? 0.3 : 1, lift: -1 },
  };
  return { layer, color: palette.inner, opacity: 1, width: 0, ...styles[layer.role] };
}

function strokes(layer: Layer, theme: Palette, isFlat: boolean, isColored: boolean): Coat[] {
  const palette = isColored ? darkOnLight(theme) : theme;
  const size = layer.kind === 'points' ? 3 : 1;
  const coat = (color: Color, width: number, opacity = 1): Coat => {
    return { layer, color, width: size * width, opacity, lift: 2, fades: opacity < 1 };
  };
  const haloed = (color: Color, width: number): Coat[] => [
    { ...coat(palette.halo, width + 1.6 / size), opacity: 0.7 },
    coat(color, width),
  ];
  const styles: Record<Role, Coat[]> = {
    mesh: [coat(palette.wall, 0.8, isFlat ? 0.4 : 0.45)],
    active: [coat(palette.accent, 0.9, 0.7)],
    cut: [coat(palette.second, 1.2, 0.9)],
    interface: haloed(isColored ? palette.ink : palette.interface, 1.8),
    solution: [coat(theme.ink, 7.5), coat(palette.inner, 6)],
    arrows: haloed(palette.ink, 1.1),
    markers: haloed(palette.hot, 1.6),
  };
  return styles[layer.role];
}

/** How a picture is painted, from the back to the front. */
export function coatsOf(picture: Picture, { hidden, field, ghost }: Look, palette: Palette): Coat[] {
  const isFlat = picture.dimension === 2;
  const layers = picture.layers.filter(({ role, positions }) => !hidden.includes(role) && positions.length > 0);
  const inOrder = (roles: Role[], filled: boolean): Layer[] =>
    roles.flatMap((role) => layers.filter((layer) => layer.role === role && filled === (layer.kind === 'triangles')));
  const valuesOf = ({ fields }: Layer): Float32Array | undefined => (field === undefined ? undefined : fields?.[field]);
  const isCovered = inOrder(['solution'], true).length > 0;
  const isColored = inOrder(['solution'], true).some(valuesOf);

  const fills = inOrder(FILLS, true).map((layer) => {
    const coat = fill(layer, palette, isCovered, inOrder([layer.role], false).length > 0);
    const values = valuesOf(layer);
    return values ? { ...coat, values, opacity: 1 } : coat;
  });
  // In space, glass goes over whatever is solid.
  if (!isFlat) fills.sort((a, b) => Math.floor(b.opacity) - Math.floor(a.opacity));
  const lines = inOrder(STROKES, false).flatMap((layer) => {
    const coats = strokes(layer, palette, isFlat, isColored);
    return coats.with(-1, { ...coats.at(-1)!, values: valuesOf(layer) });
  });
  const ghosts = (ghost ? draggedLayers(picture) : []).map((layer) => {
    const opacity = layer.kind === 'triangles' ? 0.3 : 1;
    return { layer, color: palette.accent, opacity, width: 3, offset: ghost, lift: 2 };
  });
  const ground = isFlat ? [{ layer: plate(picture), color: palette.outer, opacity: 1, width: 0 }] : [];
  return [...ground, ...fills, ...lines, ...ghosts];
}
