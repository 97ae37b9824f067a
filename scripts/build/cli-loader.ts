#!/usr/bin/env node
/**
 * The `methodscope` command. Runs the function in cli.cjs with the bytecode that the build left beside it, which
 * V8 ignores if it comes from another version.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

// `model` has a bundle without the tracer and the diagrams, which loads in less time and memory.
const bundle = process.argv[2] === 'model' ? 'cli.model' : 'cli';
const filename = join(__dirname, `${bundle}.cjs`);
const cacheFile = join(__dirname, `${bundle}.cache`);
const source = readFileSync(filename, 'latin1');
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
const script = new Script(source, { filename, cachedData });

// Functions are compiled when first called, so the cache is best taken after real work.
if (process.env.METHODSCOPE_WRITE_CODE_CACHE) {
  if (script.cachedDataRejected)
    console.error('V8 rejects the code cache: start-up will be slower.');
  // V8 stamps a cache with its flags, which must be those that the next run starts with.
  require('node:v8').setFlagsFromString = (): void => undefined;
  process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
}
script.runInThisContext()({}, require, { exports: {} }, filename);
