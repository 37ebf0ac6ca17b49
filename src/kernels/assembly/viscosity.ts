// The implicit viscous step (M + θA) δ = M·advected + force·dt − A·u, with M = ρr and A = −∇·(μr(∇u + ∇uᵀ)) + 2μ/r.
// `inverse` is the inverse diagonal of M + θA, and is 0 at faces that are not unknowns.
import {
  add,
  all,
  div,
  get,
  keep,
  largest,
  magnitude,
  max,
  min,
  mul,
  positive,
  put,
  putSum,
  sub,
  total,
} from './lanes';
import { layout, report } from './layout';

function radiusOf(axis: i32): usize {
  return axis ? layout.cellRadius : layout.faceRadius;
}

function shearStress(u: usize, v: usize, shear: usize, row: i32): v128 {
  return mul(get(shear), add(sub(get(u), get(u - row)), sub(get(v), get(v - 4))));
}

function normalForce(own: usize, normal: usize, along: i32): v128 {
  const here = get(own);
  return sub(mul(get(normal), sub(get(own + along), here)), mul(get(normal - along), sub(here, get(own - along))));
}

function hoopStiffness(normal: usize, hoop: usize): v128 {
  return mul(get(hoop), add(get(normal), get(normal - 4)));
}

/**
 * Starts from the last step's δ as the guess. Leaves in `residual` the terms without A, in `trial` the velocity that
 * A acts on, and in `advected` the change that the last force alone would make.
 */
export function startViscous(
  velocity: usize,
  advected: usize,
  force: usize,
  density: usize,
  oldDensity: usize,
  delta: usize,
  residual: usize,
  trial: usize,
  dt: f32,
  reuse: f32,
  theta: f32,
  j0: i32,
  j1: i32,
): void {
  for (let axis = 0; axis < 2; axis++) {
    const radius = radiusOf(axis);
    for (let j = j0; j < j1; j++) {
      const start = axis * layout.plane + j * layout.row;
      for (let i = 0, width = layout.width; i < width; i += 16) {
        const k = start + i;
        const rho = get(density + k);
        // Where the fluid has changed, neither the old force nor the old acceleration may be exceeded.
        const pushed = mul(mul(all(dt), get(force + k)), min(all(1), div(get(oldDensity + k), rho)));
        const guess = mul(all(reuse), get(delta + k));
        put(residual + k, mul(mul(rho, get(radius + i)), sub(add(get(advected + k), pushed), guess)));
        put(trial + k, add(get(velocity + k), mul(all(theta), guess)));
        put(delta + k, guess);
        put(advected + k, pushed);
      }
    }
  }
}

/** out = mass·M·x + stiffness·A·x on all faces. Reports x·out over the unknowns. */
export function applyViscous(
  x: usize,
  out: usize,
  inverse: usize,
  density: usize,
  normal: usize,
  shear: usize,
  mass: f32,
  stiffness: f32,
  j0: i32,
  j1: i32,
): void {
  const row = layout.row;
  const plane = layout.plane;
  const cellRadius = layout.cellRadius;
  const faceRadius = layout.faceRadius;
  const hoop = layout.hoop;
  for (let j = j0; j < j1; j++) {
    let product = all(0);
    for (let i = 0, width = layout.width; i < width; i += 16) {
      const k = j * row + i;
      const u = x + k;
      const v = u + plane;
      const corner = shearStress(u, v, shear + k, row);
      const above = sub(shearStress(u + row, v + row, shear + k + row, row), corner);
      const beside = sub(shearStress(u + 4, v + 4, shear + k + 4, row), corner);
      const forceX = sub(add(normalForce(u, normal + k, 4), above), mul(hoopStiffness(normal + k, hoop + i), get(u)));
      const forceY = add(normalForce(v, normal + k, row), beside);
      const massX = mul(mul(get(density + k), get(faceRadius + i)), get(u));
      const massY = mul(mul(get(density + plane + k), get(cellRadius + i)), get(v));
      const outX = sub(mul(all(mass), massX), mul(all(stiffness), forceX));
      const outY = sub(mul(all(mass), massY), mul(all(stiffness), forceY));
      put(out + k, outX);
      put(out + plane + k, outY);
      const partX = keep(positive(get(inverse + k)), mul(get(u), outX));
      product = add(product, add(partX, keep(positive(get(inverse + plane + k)), mul(get(v), outY))));
    }
    report(j, 0, total(product));
  }
}

/** Fills `inverse`, and `mass` with the diagonal terms that couple no faces: M and the hoop stress. */
export function invertViscousDiagonal(
  inverse: usize,
  mass: usize,
  density: usize,
  normal: usize,
  shear: usize,
  theta: f32,
  j0: i32,
  j1: i32,
): void {
  const row = layout.row;
  for (let axis = 0; axis < 2; axis++) {
    const radius = radiusOf(axis);
    const own = axis * layout.plane;
    const along = axis ? row : 4;
    const across = row + 4 - along;
    const hoop = layout.hoop;
    for (let j = j0; j < j1; j++) {
      for (let i = 0, width = layout.width; i < width; i += 16) {
        const k = j * row + i;
        let local = mul(get(density + own + k), get(radius + i));
        if (!axis) local = add(local, mul(all(theta), hoopStiffness(normal + k, hoop + i)));
        const links = add(add(get(normal + k), get(normal + k - along)), add(get(shear + k), get(shear + k + across)));
        put(mass + own + k, local);
        put(inverse + own + k, keep(positive(get(radius + i)), div(all(1), add(local, mul(all(theta), links)))));
      }
    }
  }
}

/**
 * One descent: δ += stride·direction and residual = scale·residual − alpha·image. Leaves the residual over the diagonal
 * in `image`, and reports its product with the residual, its largest value and the sum of its squares.
 */
export function descendViscous(
  delta: usize,
  residual: usize,
  direction: usize,
  image: usize,
  inverse: usize,
  stride: f32,
  scale: f32,
  alpha: f32,
  j0: i32,
  j1: i32,
): void {
  for (let j = j0; j < j1; j++) {
    let product = all(0);
    let peak = all(0);
    let squares = all(0);
    for (let axis = 0; axis < 2; axis++) {
      for (let k = axis * layout.plane + j * layout.row, end = k + layout.width; k < end; k += 16) {
        const weight = get(inverse + k);
        const r = keep(positive(weight), sub(mul(all(scale), get(residual + k)), mul(all(alpha), get(image + k))));
        const z = mul(r, weight);
        put(delta + k, keep(positive(weight), add(get(delta + k), mul(all(stride), get(direction + k)))));
        put(residual + k, r);
        put(image + k, z);
        product = add(product, mul(r, z));
        peak = max(peak, magnitude(z));
        squares = add(squares, mul(z, z));
      }
    }
    report(j, 0, total(product));
    report(j, 1, largest(peak));
    report(j, 2, total(squares));
  }
}

/** Reports a·b, the largest |b| and b·b, for two face fields. */
export function dotFaces(a: usize, b: usize, j0: i32, j1: i32): void {
  for (let j = j0; j < j1; j++) {
    let product = all(0);
    let peak = all(0);
    let squares = all(0);
    for (let axis = 0; axis < 2; axis++) {
      for (let k = axis * layout.plane + j * layout.row, end = k + layout.width; k < end; k += 16) {
        product = add(product, mul(get(a + k), get(b + k)));
        peak = max(peak, magnitude(get(b + k)));
        squares = add(squares, mul(get(b + k), get(b + k)));
      }
    }
    report(j, 0, total(product));
    report(j, 1, largest(peak));
    report(j, 2, total(squares));
  }
}

/** direction = z + beta·direction, for face fields. */
export function turnFaces(direction: usize, z: usize, beta: f32, j0: i32, j1: i32): void {
  for (let axis = 0; axis < 2; axis++) {
    for (let j = j0; j < j1; j++) {
      for (let k = axis * layout.plane + j * layout.row, end = k + layout.width; k < end; k += 16) {
        put(direction + k, add(get(z + k), mul(all(beta), get(direction + k))));
      }
    }
  }
}

/** predicted (f64) = velocity (f64) + change − share·pushed. */
export function finishPrediction(
  predicted: usize,
  velocity: usize,
  change: usize,
  pushed: usize,
  share: f32,
  j0: i32,
  j1: i32,
): void {
  for (let axis = 0; axis < 2; axis++) {
    for (let j = j0; j < j1; j++) {
      for (let k = axis * layout.plane + j * layout.row, end = k + layout.width; k < end; k += 16) {
        putSum(predicted + 2 * k, velocity + 2 * k, sub(get(change + k), mul(all(share), get(pushed + k))));
      }
    }
  }
}
