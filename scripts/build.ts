/** `npm run build [-- cli electron renderer]`: everything, unless some parts are named. */
import { buildAll, buildParts } from './build/parts.ts';
import { runScript } from './run-script.ts';

const parts = process.argv.slice(2);
await runScript(() => (parts.length > 0 ? buildParts(parts) : buildAll()));
