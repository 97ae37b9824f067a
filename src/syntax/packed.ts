/** Parts of declarations that are kept as text, a fraction of the size of their nodes, until read. */
import type { Expr, FieldDecl, Node, StructType } from './ast.ts';
import { Cursor } from './cursor.ts';
import { detached } from './lexemes.ts';
import { parseType } from './type-syntax.ts';
import { walk } from './walk.ts';

/** A cursor on a copy of text that has been parsed before, with no error and nothing skipped. */
export function cursorOn(text: string, offset: number = 0): Cursor {
  const cursor = new Cursor({ content: { text } });
  cursor.seek(offset);
  return cursor;
}

/** Moves a tree that was parsed from a copy to where the original stood. */
export function shift(root: Node, start: number): void {
  walk(root, (node) => {
    (node as { start: number }).start += start;
    (node as { end: number }).end += start;
  });
}

class PackedStruct implements StructType {
  readonly kind = 'StructType';
  readonly start: number;
  readonly end: number;
  readonly hasEmbedded: boolean = false;
  #fields: readonly FieldDecl[] | string;

  constructor(text: string, start: number) {
    this.start = start;
    this.end = start + text.length;
    this.#fields = detached(text);
  }

  get fields(): readonly FieldDecl[] {
    if (typeof this.#fields === 'string') {
      const struct = parseType(cursorOn(this.#fields)) as StructType;
      shift(struct, this.start);
      this.#fields = struct.fields;
    }
    return this.#fields;
  }
}

/** Packs a struct that embeds nothing, since its fields have no say in its method set. */
export function packed(cursor: Cursor, type: Expr): Expr {
  if (type.kind !== 'StructType' || type.hasEmbedded || cursor.recovers) return type;
  const text = cursor.text.slice(type.start, type.end);
  // Inner braces may have been skipped, and so may hide an error.
  return text.includes('{', text.indexOf('{') + 1) ? type : new PackedStruct(text, type.start);
}
