// Blocks the first paint, so that a chosen theme never flashes the other. A file, as the page has no inline script.
try {
  document.documentElement.dataset.theme = localStorage.getItem("aga-pet.theme") ?? "system";
} catch {
  // Storage is blocked: the system's theme applies.
}
