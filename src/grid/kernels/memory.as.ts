export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function double(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}
