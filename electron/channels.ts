export const CALL_CHANNEL = 'methodscope:call';
export const EVENT_CHANNEL = 'methodscope:event';
/** Carries a path, so only the preload script may use it, and only for a file really dropped. */
export const DROP_CHANNEL = 'methodscope:drop';
