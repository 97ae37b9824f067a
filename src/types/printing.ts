/** Ids for machines, and short spellings for people. */
import type { SourcePackage } from '../workspace/model.ts';
import type {
  Channel,
  Field,
  Func,
  Interface,
  Named,
  Parameter,
  Signature,
  Type,
  TypeBinding,
} from './model.ts';

/** Parts of one type that are printed; the rest is an ellipsis. */
const MAX_PRINTED_PARTS = 400;

/** `import/path.Name`, without type arguments. Other types are printed with full import paths. */
export function typeId(type: Type): string {
  if (type.kind === 'named') return qualified(type.entity.package?.importPath, type.name);
  if (type.kind === 'unknown') return type.id || type.name;
  return new Printer((pkg) => pkg.importPath).type(type);
}

/** `(*example.com/m.Base).Step` */
export function fullName(func: Func): string {
  const path = func.package?.importPath;
  if (!func.isMethod) return qualified(path, func.name);
  if (func.isAbstract) return `(${func.owner ? typeId(func.owner) : 'interface'}).${func.name}`;
  const star = func.receiverName.startsWith('*') ? '*' : '';
  return `(${star}${qualified(path, func.receiverName.slice(star.length))}).${func.name}`;
}

/** `*http.Server`, `List[int]`. Names from package `from` are not qualified. */
export function typeString(type: Type, from?: SourcePackage): string {
  return shortPrinter(from).type(type);
}

/** `(p []byte) (n int, err error)` */
export function signatureString(signature: Signature, from?: SourcePackage): string {
  return shortPrinter(from).signature(signature);
}

/** `T = string, K = int`. Two parameters of one name that must merely agree are left out. */
export function bindingsString(bindings: readonly TypeBinding[], from?: SourcePackage): string {
  return bindings
    .map(({ parameter, type }) => [parameter.name, typeString(type, from)])
    .filter(([name, argument]) => name !== argument)
    .map((pair) => pair.join(' = '))
    .join(', ');
}

function qualified(qualifier: string | undefined, name: string): string {
  return qualifier ? `${qualifier}.${name}` : name;
}

function shortPrinter(from: SourcePackage | undefined): Printer {
  return new Printer((pkg) => (pkg === from ? '' : pkg.name));
}

class Printer {
  private parts = 0;

  constructor(private readonly qualifier: (pkg: SourcePackage) => string) {}

  type(type: Type): string {
    if (++this.parts > MAX_PRINTED_PARTS) return '…';
    switch (type.kind) {
      case 'basic':
      case 'type-parameter':
      case 'unknown':
        return type.name;
      case 'named':
        return this.named(type);
      case 'pointer':
        return `*${this.type(type.element)}`;
      case 'slice':
        return `[]${this.type(type.element)}`;
      case 'array':
        return `[${type.length ?? '?'}]${this.type(type.element)}`;
      case 'map':
        return `map[${this.type(type.key)}]${this.type(type.element)}`;
      case 'channel':
        return this.channel(type);
      case 'signature':
        return `func${this.signature(type)}`;
      case 'struct':
        return `struct{${type.fields.map((field) => this.field(field)).join('; ')}}`;
      case 'interface':
        return this.interface(type);
      case 'union':
        return type.terms.map((term) => (term.tilde ? '~' : '') + this.type(term.type)).join(' | ');
      case 'tuple':
        return `(${this.list(type.types)})`;
    }
  }

  signature({ typeParameters, parameters, results, isVariadic }: Signature): string {
    const declared = typeParameters.map(
      ({ name, constraint }) => `${name} ${this.constraint(constraint)}`,
    );
    const head = declared.length > 0 ? `[${declared.join(', ')}]` : '';
    const call = `${head}(${this.parameters(parameters, isVariadic)})`;
    if (results.length === 0) return call;
    const list = this.parameters(results, false);
    return results.length === 1 && results[0]!.name === ''
      ? `${call} ${list}`
      : `${call} (${list})`;
  }

  private constraint(type: Type): string {
    const isBare =
      type.kind === 'interface' && type.methods.length === 0 && type.embedded.length === 1;
    return this.type(isBare ? type.embedded[0]! : type);
  }

  private parameters(parameters: readonly Parameter[], isVariadic: boolean): string {
    return parameters
      .map(({ name, type }, index) => {
        const isRest = isVariadic && index === parameters.length - 1 && type.kind === 'slice';
        const text = isRest ? `...${this.type(type.element)}` : this.type(type);
        return name === '' ? text : `${name} ${text}`;
      })
      .join(', ');
  }

  private named({ entity, name, typeArguments, typeParameters }: Named): string {
    const text = qualified(entity.package && this.qualifier(entity.package), name);
    const shown = typeArguments.length > 0 ? typeArguments : typeParameters;
    return shown.length > 0 ? `${text}[${this.list(shown)}]` : text;
  }

  private channel({ direction, element }: Channel): string {
    const text = this.type(element);
    if (direction === 'send') return `chan<- ${text}`;
    if (direction === 'receive') return `<-chan ${text}`;
    return text.startsWith('<-') ? `chan (${text})` : `chan ${text}`;
  }

  private field({ name, type, isEmbedded, tag }: Field): string {
    const text = isEmbedded ? this.type(type) : `${name} ${this.type(type)}`;
    return tag === '' ? text : `${text} ${JSON.stringify(tag)}`;
  }

  private interface({ methods, embedded }: Interface): string {
    const elements = [
      ...methods.map((method) => method.name + this.signature(method.signature)),
      ...embedded.map((type) => this.type(type)),
    ];
    return elements.length === 0 ? 'any' : `interface{${elements.join('; ')}}`;
  }

  private list(types: readonly Type[]): string {
    return types.map((type) => this.type(type)).join(', ');
  }
}
