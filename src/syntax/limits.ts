/** Levels of a syntax tree. Low enough that everything may recurse over one; real code stays below 200. */
export const MAX_NESTING = 500;

/** Syntax errors listed for one file. After the first few they only echo each other. */
export const MAX_ERRORS_PER_FILE = 20;
