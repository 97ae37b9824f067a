export { runAction, useAction, useIsAvailable } from './registry.ts';
export { describeAction, type ActionId } from './table.ts';
