/** All that other folders may use of the tracer. */
export { callersOf } from './callers.ts';
export { receiversOf } from './entry.ts';
export { functionLabel, fullTypeName } from './report/names.ts';
export * from './step.ts';
export { trace, type TraceOptions } from './trace.ts';
