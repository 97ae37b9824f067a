/** Stands for `import.meta.url` in the CommonJS bundles. Marked pure, so the preload script drops it. */
export const bundleUrl: string = /* @__PURE__ */ (() =>
  require('node:url').pathToFileURL(__filename).href)();
