import type { RuleId } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { ambiguousSelector } from './ambiguous-selector.ts';
import { bypassedOverride } from './bypassed-override.ts';
import { bypassedWrapper } from './bypassed-wrapper.ts';
import { duplicateMethod } from './duplicate-method.ts';
import { hiddenInterface } from './hidden-interface.ts';
import { lostWrite } from './lost-write.ts';
import { methodsNotInherited } from './methods-not-inherited.ts';
import { nilDispatch } from './nil-dispatch.ts';
import { notAddressable } from './not-addressable.ts';
import { notImplemented } from './not-implemented.ts';
import { pointerToInterface } from './pointer-to-interface.ts';
import { pointerToTypeParameter } from './pointer-to-type-parameter.ts';
import { promotedMarshaler } from './promoted-marshaler.ts';
import { sharedLoopVariable } from './shared-loop-variable.ts';

export const rules: Record<RuleId, Rule> = {
  'bypassed-override': bypassedOverride,
  'bypassed-wrapper': bypassedWrapper,
  'promoted-marshaler': promotedMarshaler,
  'hidden-interface': hiddenInterface,
  'nil-dispatch': nilDispatch,
  'lost-write': lostWrite,
  'shared-loop-variable': sharedLoopVariable,
  'ambiguous-selector': ambiguousSelector,
  'not-implemented': notImplemented,
  'pointer-to-interface': pointerToInterface,
  'pointer-to-type-parameter': pointerToTypeParameter,
  'not-addressable': notAddressable,
  'methods-not-inherited': methodsNotInherited,
  'duplicate-method': duplicateMethod,
};
