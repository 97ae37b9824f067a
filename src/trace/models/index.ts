/** What the tracer does with a standard function other than to read its body. */
import { fullName, type Func } from '../../types/index.ts';
import { isData, isInProject } from '../memory/shapes.ts';
import { dataModels } from './data.ts';
import { errorModels } from './errors.ts';
import { jsonModels } from './json.ts';
import type { Model } from './model.ts';
import { printingModels } from './printing.ts';
import { sortModels } from './sort.ts';
import { syncModels } from './sync.ts';

/**
 * `inert`: changes nothing that the program can see, and keeps nothing that it is given.
 * `opaque`: rests on reflection or the system, so it may do anything with what it is given.
 * `callbacks`: worth following only when it is given some of the project's code.
 */
export type Treatment = 'follow' | 'inert' | 'opaque' | 'callbacks';

const MODELS: ReadonlyMap<string, Model> = new Map(
  Object.entries({
    ...dataModels,
    ...errorModels,
    ...jsonModels,
    ...printingModels,
    ...sortModels,
    ...syncModels,
  }),
);

const PURE_PACKAGE = /^(strings|strconv|unicode(\/.*)?|path|math\/bits)$/;
const INERT_PACKAGE = /^(math|internal\/(bytealg|race|msan|asan|godebug))$/;
const INERT_FUNCTION =
  /^(\(\*os\.File\)\.(Write|WriteString|Name)|os\.(Getenv|LookupEnv)|time\.(Now|Since|Until|Date|Unix)|\(time\.Time\)\.(?!Append).*|runtime\.(Caller|NumCPU|GOMAXPROCS))$/;
const SYSTEM_PACKAGE =
  /^(runtime(\/.*)?|reflect|syscall|unique|weak|internal\/(reflectlite|abi|poll|sync|synctest|(runtime|syscall)(\/.*)?))$/;
const REFLECTING_PACKAGE =
  /^(fmt|testing|encoding\/(json|xml|gob|asn1)|(text|html)\/template|net\/rpc)$/;
const COSTLY_PACKAGE =
  /^(os(\/.*)?|net|regexp(\/.*)?|math\/(big|rand(\/v2)?)|crypto\/(tls|x509|rand|rsa))$/;

const known = new WeakMap<Func, { model: Model | undefined; treatment: Treatment }>();

function entryOf({ origin }: Func): { model: Model | undefined; treatment: Treatment } {
  let entry = known.get(origin);
  if (!entry) {
    const name = fullName(origin);
    known.set(origin, (entry = { model: MODELS.get(name), treatment: classify(origin, name) }));
  }
  return entry;
}

function classify(func: Func, name: string): Treatment {
  const path = func.package?.importPath ?? '';
  if (SYSTEM_PACKAGE.test(path)) return 'opaque';
  if (isInProject(func)) return 'follow';
  if (INERT_PACKAGE.test(path) || INERT_FUNCTION.test(name)) return 'inert';
  // The errors that fmt makes are plain Go.
  if (REFLECTING_PACKAGE.test(path) && !name.startsWith('(*fmt.wrapError')) return 'opaque';
  return COSTLY_PACKAGE.test(path) ? 'callbacks' : 'follow';
}

/** It computes a result from text and numbers, and does nothing else. */
export function isPure({ package: pkg, signature }: Func): boolean {
  return (
    PURE_PACKAGE.test(pkg?.importPath ?? '') &&
    signature.parameters.every(({ type }) => isData(type))
  );
}

export function modelOf(func: Func): Model | undefined {
  return entryOf(func).model;
}

export function treatmentOf(func: Func): Treatment {
  return entryOf(func).treatment;
}
