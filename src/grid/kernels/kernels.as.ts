/**
 * The hottest loops, in AssemblyScript for WebAssembly's SIMD. Nothing here checks bounds or allocates.
 * A `usize` is an address; arrays are padded to 8 numbers, and so is the `stride` between a table's rows.
 * Only exactly rounded operations are used, so every processor gives the same bits.
 */
export * from "./factors.as";
export * from "./outages.as";
export * from "./simplex.as";
