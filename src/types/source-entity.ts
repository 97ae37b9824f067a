import type * as ast from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';
import type { FileScope } from './file-scope.ts';
import type { Declared } from './model.ts';

/** An entity that a file declares. */
export abstract class SourceEntity implements Declared {
  // Declared only: a field initialiser shared by many subclasses is slow in V8.
  declare readonly name: string;
  declare readonly identifier: ast.Identifier;
  declare readonly fileScope: FileScope;

  constructor(fileScope: FileScope, identifier: ast.Identifier) {
    this.name = identifier.name;
    this.identifier = identifier;
    this.fileScope = fileScope;
  }

  get package(): SourcePackage {
    return this.fileScope.package;
  }

  get file(): SourceFile {
    return this.fileScope.file;
  }
}
