import type { Vector } from './vector';
import type { Element } from './mesh';
import type { Space } from './space';

export interface Sample {
  value: number;
  grad: Vector;
}

/** A finite-element function: one component's value and gradient at a point of an element. */
export type Field = (point: Vector, element: Element, component?: number) => Sample;

/** The function with these unknowns in a space. */
export function fieldOf(space: Space, unknowns: Float64Array): Field {
  const { basis } = space;
  const { width } = basis;
  const table = new Float64Array(4 * width);
  const own = new Int32Array(basis.indices.length);
  let index = -1;
  let place: Vector | undefined;
  return (point, element, component = 0) => {
    if (element.index !== index) space.unknownsOf(element, own);
    if (element.index !== index || point !== place) basis.tabulate(element, point, table);
    index = element.index;
    place = point;
    const skipped = component * space.nodes.length;
    let value = 0;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let n = 0; n < own.length; n++) {
      const factor = own[n] < 0 ? 0 : unknowns[own[n] + skipped];
      value += factor * table[n];
      x += factor * table[n + width];
      y += factor * table[n + 2 * width];
      z += factor * table[n + 3 * width];
    }
    return { value, grad: [x, y, z] };
  };
}

export function interpolantOf(space: Space, valueAt: (position: Vector, component: number) => number): Field {
  return fieldOf(space, space.interpolate(valueAt));
}

/** Σ factor·field. */
export function sumOf(fields: readonly Field[], factors: readonly number[] = fields.map(() => 1)): Field {
  return (point, element, component) => {
    let value = 0;
    const grad = [0, 0, 0];
    for (let n = 0; n < fields.length; n++) {
      const sample = fields[n](point, element, component);
      value += factors[n] * sample.value;
      for (let axis = 0; axis < 3; axis++) grad[axis] += factors[n] * sample.grad[axis];
    }
    return { value, grad };
  };
}

/** A field's components at a point, in a space of two or three dimensions. */
export function vectorAt(field: Field, point: Vector, element: Element): Vector {
  const z = element.axes.length === 3 ? field(point, element, 2).value : 0;
  return [field(point, element, 0).value, field(point, element, 1).value, z];
}

export function uniformField(value: Vector): Field {
  return (_, __, component = 0) => ({ value: value[component], grad: [0, 0, 0] });
}
