/** Leaves room for generated code and embedded data, and still fits a small heap. */
export const MAX_FILE_BYTES: number = 32 << 20;

/** Counted before build constraints apply. GOROOT/src has fewer than 8,000. */
export const MAX_PROJECT_FILES = 100_000;

/** Folders searched for Go files. This is what stops a home folder or a whole disk. */
export const MAX_PROJECT_FOLDERS = 50_000;

/** The share of the heap that reading a project may fill; its types need as much again. */
export const MAX_SHARE_OF_HEAP = 0.5;

/** Up to this many characters of source, every function body is checked for syntax errors. */
export const THOROUGH_CHECK_LENGTH: number = 1 << 20;
