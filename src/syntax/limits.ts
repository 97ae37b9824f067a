/** Levels of a syntax tree. Low enough that everything may recurse over one. */
export const MAX_NESTING = 500;

/** Syntax errors listed for one file. After the first few they only echo each other. */
export const MAX_ERRORS_PER_FILE = 20;

/**
 * Heap set aside for each name, expression and statement that is parsed in one go: a file's
 * declarations, or one body. That allows a million of them with a heap of 512 MB.
 */
export const HEAP_BYTES_PER_PART = 512;

/** Asking loads a module, so callers do it only once the amounts are large. */
export function heapSize(): { readonly used: number; readonly limit: number } {
  const statistics = process.getBuiltinModule('node:v8').getHeapStatistics();
  return { used: statistics.used_heap_size, limit: statistics.heap_size_limit };
}
