/** Levels of embedding that a lookup follows. Real code stays below ten. */
export const MAX_EMBEDDING_DEPTH = 256;

/** Paths kept to one type at one depth. Two make a tie; stacked diamonds would make billions. */
export const MAX_RIVAL_PATHS = 4;

/** Interfaces that one interface may embed, directly or not. Ends generics that expand for ever. */
export const MAX_EMBEDDED_INTERFACES = 2000;

/** Levels of one type that are compared, substituted or measured. */
export const MAX_TYPE_DEPTH = 600;

/** Generic declarations in a row that each pass one struct or interface on to the next. */
export const MAX_SUBSTITUTIONS = 200;

/** Parts of one type that are visited. Aliases and generics can double a type on every line. */
const MAX_TYPE_PARTS = 50_000;

/** Bits of a constant's numerator or denominator. The compiler's integers have 512. */
export const MAX_CONSTANT_BITS = 8192;

/** Characters of a constant string that is built by concatenation. */
export const MAX_CONSTANT_STRING = 1 << 24;

/** Bounds one walk over a type, which may be cyclic or exponentially large in invalid code. */
export class TypeBudget {
  private depth = 0;
  private parts = 0;

  /** If this returns true, call `leave` afterwards. */
  enter(): boolean {
    if (this.depth >= MAX_TYPE_DEPTH) this.parts = MAX_TYPE_PARTS;
    if (++this.parts > MAX_TYPE_PARTS) return false;
    this.depth++;
    return true;
  }

  leave(): void {
    this.depth--;
  }
}
