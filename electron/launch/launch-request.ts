/** What a launch asks for, on its way from `methodscope` to Electron, and to a running app. */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { BuildOptions } from '../contract.ts';

export interface LaunchRequest {
  /** Absolute. */
  path?: string | undefined;
  /** Absent if no flag was given. */
  options?: BuildOptions | undefined;
}

export function toArguments({ path, options = {} }: LaunchRequest): string[] {
  const { goos, goarch, tags, tests, cgo } = options;
  return [
    goos && `--goos=${goos}`,
    goarch && `--goarch=${goarch}`,
    tags?.length && `--tags=${tags.join(',')}`,
    tests && '--tests',
    cgo === false && '--no-cgo',
    path,
  ].filter((argument) => typeof argument === 'string');
}

/** Chromium's own switches are among `args`, and are passed over. */
export function fromArguments(args: string[], workingFolder: string): LaunchRequest {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    strict: false,
    options: { goos: text, goarch: text, tags: text },
  });
  const options: BuildOptions = {};
  if (typeof values.goos === 'string') options.goos = values.goos;
  if (typeof values.goarch === 'string') options.goarch = values.goarch;
  if (typeof values.tags === 'string') options.tags = values.tags.split(',').filter(Boolean);
  if (values.tests) options.tests = true;
  if (values['no-cgo']) options.cgo = false;
  const path = positionals[process.defaultApp ? 1 : 0];
  return {
    path: path === undefined ? undefined : resolve(workingFolder, path),
    options: Object.keys(options).length > 0 ? options : undefined,
  };
}
