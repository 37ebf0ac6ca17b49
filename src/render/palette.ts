/** Red, green and blue from 0 to 1, as written in CSS. */
export type Color = [number, number, number];

const names = [
  'backdrop',
  'outer',
  'inner',
  'interface',
  'ink',
  'halo',
  'dark',
  'light',
  'wall',
  'accent',
  'fit',
  'hot',
  'cold',
  'second',
] as const;

/** `weight` scales the width of every line. */
export type Palette = Record<(typeof names)[number], Color> & { weight: number };

export const brightness = ([red, green, blue]: Color): number => 0.3 * red + 0.6 * green + 0.1 * blue;

/** For lines over a colour map, which is the same in every theme. */
export const darkOnLight = (palette: Palette): Palette => ({ ...palette, ink: palette.dark, halo: palette.light });

/** Reads `rgb(1, 2, 3)` or `#010203`. */
export function parseColor(text: string): Color {
  const parts = text.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(text.slice(at, at + 2), 16))
    : (text.match(/[\d.]+/g) ?? []).map(Number);
  return [parts[0] / 255, parts[1] / 255, parts[2] / 255];
}

/** The picture takes its colours from the `--picture-*` CSS variables, so that a theme reaches it too. */
export function readPalette(element: HTMLElement): Palette {
  const read = (name: string): Color => {
    element.style.color = `var(--picture-${name})`;
    return parseColor(getComputedStyle(element).color);
  };
  const weight = Number(getComputedStyle(element).getPropertyValue('--picture-weight')) || 1;
  return { ...Object.fromEntries(names.map((name) => [name, read(name)])), weight } as Palette;
}
