// Arithmetic on four f32 lanes, and (names ending in 2) on two f64 lanes.

export function get(address: usize): v128 {
  return v128.load(address);
}

export function put(address: usize, value: v128): void {
  v128.store(address, value);
}

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function all2(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function min(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function max(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function less(a: v128, b: v128): v128 {
  return f32x4.lt(a, b);
}

export function add2(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub2(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul2(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div2(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

export function magnitude(a: v128): v128 {
  return f32x4.abs(a);
}

export function square(a: v128): v128 {
  return mul(a, a);
}

export function positive(a: v128): v128 {
  return less(all(0), a);
}

export function negative(a: v128): v128 {
  return less(a, all(0));
}

export function both(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function any(mask: v128): bool {
  return v128.any_true(mask);
}

/** `a` where the mask is set, else `b`. */
export function pick(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

/** `a` where the mask is set, else zero. */
export function keep(mask: v128, a: v128): v128 {
  return v128.and(a, mask);
}

/** Set for those of the four columns from `first` that are below `count`. */
export function below(first: i32, count: i32): v128 {
  return i32x4.lt_s(i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3)), i32x4.splat(count));
}

/** Two f32 in memory as two f64 lanes. */
export function getWide(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

export function lowerHalf(a: v128): v128 {
  return f64x2.promote_low_f32x4(a);
}

export function upperHalf(a: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f32>(a, a, 2, 3, 2, 3));
}

/** Twice two f64 lanes as four f32 lanes. */
export function narrow(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

/** Four f64 in memory as four f32 lanes. */
export function getNarrow(address: usize): v128 {
  return narrow(get(address), get(address + 16));
}

/** The four values that are `offset` bytes after four addresses. */
export function gather(addresses: v128, offset: i32): v128 {
  let values = v128.load32_zero(i32x4.extract_lane(addresses, 0) + offset);
  values = v128.load32_lane(i32x4.extract_lane(addresses, 1) + offset, values, 1);
  values = v128.load32_lane(i32x4.extract_lane(addresses, 2) + offset, values, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3) + offset, values, 3);
}

function getPair(first: i32, second: i32): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** The same for f64 values, from which `base` is taken before they are rounded. */
export function gatherNarrow(addresses: v128, offset: i32, base: v128): v128 {
  const low = getPair(i32x4.extract_lane(addresses, 0) + offset, i32x4.extract_lane(addresses, 1) + offset);
  const high = getPair(i32x4.extract_lane(addresses, 2) + offset, i32x4.extract_lane(addresses, 3) + offset);
  return narrow(sub2(low, lowerHalf(base)), sub2(high, upperHalf(base)));
}

/** Stores the four f64 at `from`, plus four f32 lanes, at `to`. */
export function putSum(to: usize, from: usize, change: v128): void {
  put(to, add2(get(from), lowerHalf(change)));
  put(to + 16, add2(get(from + 16), upperHalf(change)));
}

export function total2(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

export function total(a: v128): f64 {
  return total2(add2(lowerHalf(a), upperHalf(a)));
}

export function largest(a: v128): f64 {
  const pairs = max(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(max(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}
