/** Walks statements in order, keeping the local names in scope. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { defaultType, intType, invalidType, runeType, unknownFrom } from '../basics.ts';
import type { Context } from '../context.ts';
import { declareLocalType } from '../declared-types.ts';
import { LocalConstant, evaluateConstant, forEachConstantSpec } from '../declared-values.ts';
import type { Parameter, Signature, Type, Variable } from '../model.ts';
import { resolveType } from '../type-expressions.ts';
import { coreType } from '../type-set.ts';
import { assignValue, assignValues } from './assignments.ts';
import { evaluate, evaluateValue } from './expressions.ts';
import { throughArrayPointer } from './indexing.ts';
import type { Operand } from './operand.ts';

/** The parameters and the body share the block that is open. */
export function checkFunctionBody(
  context: Context,
  node: ast.FunctionDecl | ast.FunctionLit,
  signature: Signature,
): void {
  declareParameters(context, node.signature.parameters, signature.parameters, 'parameter');
  declareParameters(context, node.signature.results, signature.results, 'result');
  const outerResults = context.results;
  context.results = signature.results;
  if (node.body) checkStatements(context, node.body.statements);
  context.results = outerResults;
}

/** Returns the types of the variables. */
export function checkVariableSpec(context: Context, spec: ast.ValueSpec): Type[] {
  const type = spec.type && resolveType(context, spec.type);
  const places = spec.names.map(() => type);
  return assignValues(context, places, spec.values, 'assignment');
}

function declareParameters(
  context: Context,
  declarations: readonly ast.ParameterDecl[],
  parameters: readonly Parameter[],
  role: Variable['role'],
): void {
  let index = 0;
  for (const { names } of declarations) {
    if (names.length === 0) index++;
    for (const name of names) context.declareVariable(name, parameters[index++]!.type, role);
  }
}

function checkStatements(context: Context, statements: readonly ast.Statement[]): void {
  for (const statement of statements) checkStatement(context, statement);
}

function checkBlock(context: Context, block: ast.Block): void {
  context.openBlock();
  checkStatements(context, block.statements);
  context.closeBlock();
}

function checkStatement(context: Context, node: ast.Statement | undefined): void {
  switch (node?.kind) {
    case 'ExpressionStmt':
      evaluate(context, node.expression);
      break;
    case 'Assignment':
      return checkAssignment(context, node);
    case 'ShortVarDecl':
      return checkShortDeclaration(context, node);
    case 'ReturnStmt': {
      const places = context.results.map((result) => result.type);
      assignValues(context, places, node.results, 'return');
      break;
    }
    case 'IfStmt':
    case 'ForStmt':
    case 'RangeStmt':
    case 'SwitchStmt':
    case 'TypeSwitchStmt':
    case 'SelectStmt':
      context.openBlock();
      checkControlFlow(context, node);
      return context.closeBlock();
    case 'Block':
      return checkBlock(context, node);
    case 'IncDecStmt':
      evaluateValue(context, node.operand);
      break;
    case 'GoStmt':
    case 'DeferStmt':
      evaluate(context, node.call);
      break;
    case 'SendStmt': {
      const core = coreType(evaluateValue(context, node.channel).type);
      const element = core.kind === 'channel' ? core.element : unknownFrom(core);
      return assignValue(context, node.value, element, 'send');
    }
    case 'LabeledStmt':
      return checkStatement(context, node.statement);
    case 'VarDecl':
    case 'ConstDecl':
    case 'TypeDecl':
      return checkDeclaration(context, node);
    default:
  }
}

function checkDeclaration(
  context: Context,
  node: ast.VarDecl | ast.ConstDecl | ast.TypeDecl,
): void {
  if (node.kind === 'TypeDecl') {
    for (const spec of node.specs) declareLocalType(context, spec);
  } else if (node.kind === 'VarDecl') {
    for (const spec of node.specs) {
      const types = checkVariableSpec(context, spec);
      spec.names.forEach((name, index) => context.declareVariable(name, types[index]!, 'local'));
    }
  } else {
    forEachConstantSpec(node, (spec, source, iota) => {
      const constants = spec.names.map((name, index) => {
        const evaluateIt = (): Operand => evaluateConstant(context, source, index, iota);
        const operand = spec === source ? evaluateIt() : context.unobserved(evaluateIt);
        return new LocalConstant(context.file, name, operand);
      });
      for (const constant of constants) context.declare(constant);
    });
  }
}

function placeType(context: Context, node: ast.Expr): Type | undefined {
  const bare = unparen(node);
  const isBlank = bare.kind === 'Identifier' && bare.name === '_';
  return isBlank ? undefined : evaluateValue(context, node).type;
}

function checkAssignment(context: Context, { targets, operator, values }: ast.Assignment): void {
  const places = targets.map((target) => placeType(context, target));
  const isShift = operator === '<<' || operator === '>>';
  assignValues(context, isShift ? [undefined] : places, values, 'assignment');
}

function checkShortDeclaration(context: Context, { names, values }: ast.ShortVarDecl): void {
  const places = names.map((name) =>
    context.lookupInBlock(name.name) ? evaluateValue(context, name).type : undefined,
  );
  const types = assignValues(context, places, values, 'assignment');
  names.forEach((name, index) => {
    if (!places[index]) context.declareVariable(name, types[index]!, 'local');
  });
}

type ControlFlow =
  ast.IfStmt | ast.ForStmt | ast.RangeStmt | ast.SwitchStmt | ast.TypeSwitchStmt | ast.SelectStmt;

function checkControlFlow(context: Context, node: ControlFlow): void {
  switch (node.kind) {
    case 'IfStmt':
      return checkIf(context, node);
    case 'ForStmt':
      checkStatement(context, node.init);
      if (node.condition) evaluateValue(context, node.condition);
      checkStatement(context, node.post);
      return checkBlock(context, node.body);
    case 'RangeStmt':
      return checkRange(context, node);
    case 'SwitchStmt':
      return checkSwitch(context, node);
    case 'TypeSwitchStmt':
      return checkTypeSwitch(context, node);
    case 'SelectStmt':
      for (const clause of node.clauses) {
        context.openBlock();
        checkStatement(context, clause.communication);
        checkStatements(context, clause.statements);
        context.closeBlock();
      }
  }
}

function checkIf(context: Context, { branches, otherwise }: ast.IfStmt): void {
  for (const branch of branches) {
    context.openBlock();
    checkStatement(context, branch.init);
    evaluateValue(context, branch.condition);
    checkBlock(context, branch.body);
  }
  if (otherwise) checkBlock(context, otherwise);
  for (let open = branches.length; open > 0; open--) context.closeBlock();
}

function checkSwitch(context: Context, node: ast.SwitchStmt): void {
  checkStatement(context, node.init);
  const tag = node.tag && defaultType(evaluateValue(context, node.tag).type);
  for (const clause of node.clauses) {
    for (const value of clause.cases) {
      const operand = evaluateValue(context, value);
      if (tag) context.recorder?.settle(value, operand, tag);
    }
    context.openBlock();
    checkStatements(context, clause.statements);
    context.closeBlock();
  }
}

function checkTypeSwitch(context: Context, node: ast.TypeSwitchStmt): void {
  checkStatement(context, node.init);
  const subject = evaluateValue(context, node.operand).type;
  for (const clause of node.clauses) {
    const types = clause.cases.map((each) => {
      const bare = unparen(each);
      const isNil = bare.kind === 'Identifier' && context.lookup(bare.name)?.kind === 'nil';
      if (isNil) evaluate(context, each);
      return isNil ? subject : resolveType(context, each);
    });
    context.openBlock();
    if (node.binding) {
      const type = types.length === 1 ? types[0]! : subject;
      const variable = context.declareVariable(node.binding, type, 'local');
      context.recorder?.clause(clause, variable);
    }
    checkStatements(context, clause.statements);
    context.closeBlock();
  }
}

function checkRange(context: Context, node: ast.RangeStmt): void {
  const types = iterationTypes(defaultType(evaluateValue(context, node.operand).type));
  [node.key, node.value].forEach((target, index) => {
    if (node.declares && target?.kind === 'Identifier') {
      context.declareVariable(target, types[index] ?? invalidType, 'local');
    } else if (target) {
      placeType(context, target);
    }
  });
  checkBlock(context, node.body);
}

function iterationTypes(type: Type): readonly Type[] {
  const core = throughArrayPointer(coreType(type));
  switch (core.kind) {
    case 'array':
    case 'slice':
      return [intType, core.element];
    case 'map':
      return [core.key, core.element];
    case 'channel':
      return [core.element];
    case 'basic':
      return core.category === 'string' ? [intType, runeType] : [type];
    case 'signature': {
      const callback = coreType(core.parameters[0]?.type ?? invalidType);
      if (callback.kind === 'signature') return callback.parameters.map((each) => each.type);
      return [unknownFrom(callback), unknownFrom(callback)];
    }
    default:
      return [unknownFrom(core), unknownFrom(core)];
  }
}
