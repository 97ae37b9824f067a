import { pathToFileURL } from 'node:url';

/** Stands for `import.meta.url` in the CommonJS bundles. */
export const bundleUrl = /* @__PURE__ */ pathToFileURL(__filename).href;
