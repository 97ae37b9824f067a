/** Function and method declarations, which are most of a program and are seldom looked into. */
import type {
  Block,
  FunctionDecl,
  FunctionType,
  Identifier,
  ParameterDecl,
  TypeParameterDecl,
} from './ast.ts';
import { type Cursor, NONE, type ParsedText } from './cursor.ts';
import { DeferredBlock, skip } from './deferred.ts';
import { detached } from './lexemes.ts';
import { cursorOn, shift } from './packed.ts';
import {
  parseParameters,
  parseSignature,
  parseTypeParameterFrom,
  parseTypeParametersFrom,
} from './signatures.ts';
import { parseBlock } from './statements.ts';
import { unparen } from './walk.ts';

/** All of a declaration that comes before its body. */
interface Header {
  readonly receiver: ParameterDecl | undefined;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly signature: FunctionType;
}

function parseHeader(cursor: Cursor): Header {
  cursor.next();
  const receiver = cursor.at('(') ? parseReceiver(cursor) : undefined;
  const name = cursor.identifier();
  const typeParameters = cursor.eat('[')
    ? parseTypeParametersFrom(cursor, parseTypeParameterFrom(cursor, cursor.identifier()))
    : NONE;
  return { receiver, name, typeParameters, signature: parseSignature(cursor, cursor.start) };
}

function parseReceiver(cursor: Cursor): ParameterDecl {
  const { start } = cursor;
  const list = parseParameters(cursor);
  const receiver = list[0];
  if (!receiver || list.length > 1 || receiver.names.length > 1) {
    return cursor.fail('a method has exactly one receiver', start);
  }
  return receiver;
}

/** Parses a header that has been parsed before, from a copy of its text that stood at `start`. */
function reparseHeader(text: string, start: number): Header {
  const header = parseHeader(cursorOn(text));
  if (header.receiver) shift(header.receiver, start);
  for (const typeParameter of header.typeParameters) shift(typeParameter, start);
  shift(header.signature, start);
  return header;
}

/** Keeps its header as text, which is a tenth the size of its nodes, until someone reads it. */
class FunctionNode implements FunctionDecl {
  readonly kind = 'FunctionDecl';
  readonly start: number;
  readonly end: number;
  readonly name: Identifier;
  readonly receiverBase: string | undefined;
  readonly hasStarReceiver: boolean;
  readonly isGeneric: boolean;
  readonly #source: ParsedText;
  #header: Header | string;
  /** A number is where a skipped body opens. */
  #body: Block | number | undefined;

  constructor(cursor: Cursor, start: number, header: Header, body: Block | number | undefined) {
    const whole = header.receiver && unparen(header.receiver.type);
    const pointee = whole?.kind === 'StarExpr' ? unparen(whole.operand) : whole;
    const base = pointee?.kind === 'IndexExpr' ? unparen(pointee.operand) : pointee;
    this.start = start;
    this.end = cursor.previousEnd;
    this.name = header.name;
    this.receiverBase = base && (base.kind === 'Identifier' ? base.name : '');
    this.hasStarReceiver = pointee !== whole;
    this.isGeneric = pointee?.kind === 'IndexExpr' || header.typeParameters.length > 0;
    this.#source = cursor.source;
    const isDropped = cursor.dropsValues && !header.receiver;
    this.#header =
      cursor.recovers || isDropped
        ? header
        : detached(cursor.text.slice(start, header.signature.end));
    this.#body = body;
  }

  get receiver(): ParameterDecl | undefined {
    return this.receiverBase === undefined ? undefined : this.#parsedHeader().receiver;
  }

  get typeParameters(): readonly TypeParameterDecl[] {
    return this.#parsedHeader().typeParameters;
  }

  get signature(): FunctionType {
    return this.#parsedHeader().signature;
  }

  get body(): Block | undefined {
    if (typeof this.#body === 'number')
      this.#body = new DeferredBlock(this.#source, this.#body, this.end);
    return this.#body;
  }

  peekSignature(): FunctionType {
    if (typeof this.#header !== 'string' || this.isGeneric) return this.signature;
    const cursor = cursorOn(this.#header, this.name.end - this.start);
    const signature = parseSignature(cursor, cursor.start);
    shift(signature, this.start);
    return signature;
  }

  #parsedHeader(): Header {
    if (typeof this.#header === 'string') this.#header = reparseHeader(this.#header, this.start);
    return this.#header;
  }
}

export function parseFunctionDecl(cursor: Cursor): FunctionDecl {
  const { start, skipsBraces } = cursor;
  // Nothing in the header may be deferred, since its nodes are not kept.
  cursor.skipsBraces = false;
  const header = parseHeader(cursor);
  cursor.skipsBraces = skipsBraces;
  const open = cursor.start;
  let body: Block | number | undefined;
  if (cursor.at('{')) body = skip(cursor) ? open : parseBlock(cursor);
  return new FunctionNode(cursor, start, header, body);
}
