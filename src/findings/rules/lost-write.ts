/** A value receiver is a copy, and what a method writes in it ends with the call. */
import { fullName } from '../../types/index.ts';
import type { BodyFacts, Checker, Func, Variable } from '../../types/index.ts';
import { AccessFinder } from '../accesses.ts';
import type { Write } from '../accesses.ts';
import { at, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { bodyOf, parameterOf, RECEIVER } from '../statements.ts';
import { code, funcCode, sourceText } from '../words.ts';
import { fateOf } from '../write-fate.ts';
import type { Fate } from '../write-fate.ts';

const VERBS: Record<Write['how'], string> = {
  set: 'sets',
  increment: 'changes',
  update: 'changes',
  append: 'appends to',
  call: 'changes',
};

const ENDINGS: Record<Exclude<Fate, 'fine'>, string> = {
  unread: 'Nothing reads the new value, and the caller never sees it.',
  local: 'The new value lasts until the method returns, and the caller’s own stays as it was.',
  'handed-on': 'The code that is given the copy sees the change; the caller does not.',
};

export function lostWrite(report: Reporter, checker: Checker): Hooks {
  const finder = new AccessFinder(checker);
  return {
    body(facts) {
      const method = facts.func;
      if (!method?.isMethod || method.hasPointerReceiver) return;
      const body = bodyOf(method);
      const receiver = parameterOf(facts, RECEIVER);
      if (!body || !receiver) return;
      const accesses = finder.accessesOf(facts, body, receiver);
      const reported = new Set<Write['by']>();
      for (const write of accesses.writes) {
        const fate = reported.has(write.by) ? 'fine' : fateOf(write, accesses, method, facts);
        if (fate === 'fine') continue;
        reported.add(write.by);
        describe(report, facts, method, receiver, write, fate);
      }
    },
  };
}

function describe(
  report: Reporter,
  facts: BodyFacts,
  method: Func,
  receiver: Variable,
  write: Write,
  fate: Exclude<Fate, 'fine'>,
): void {
  const path = write.path.filter((name) => name !== '[]');
  const isVisible = write.how !== 'call' || write.callee?.package === facts.package;
  const target = isVisible
    ? code([receiver.name, ...path].join('.'))
    : code(sourceText(facts.file, write.node).replace(/^&/, ''));
  const actor = write.callee
    ? `${funcCode(write.callee, facts.package)} gets an address in the copy, and`
    : 'This';
  const owner = method.owner?.name ?? '';
  report({
    severity: fate === 'handed-on' ? 'note' : 'warning',
    at: at(facts, write.node),
    message: `${funcCode(method, facts.package)} has a value receiver, so ${code(receiver.name)} is a copy. ${actor} ${VERBS[write.how]} ${target}${write.callee ? ' there' : ' in the copy'}. ${ENDINGS[fate]}`,
    fix: `Make the receiver a pointer, ${code(`func (${receiver.name} *${owner}) ${method.name}`)}, or return the changed copy.`,
    related: [remark(receiver, `${code(receiver.name)} is copied here, on every call.`)],
    types: [method.owner],
    functions: [method],
    proof: {
      view: 'dispatch',
      entry: fullName(method),
      lostField: (isVisible ? path : path.slice(0, 1)).join('.') || receiver.name,
    },
  });
}
