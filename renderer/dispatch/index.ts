export { Callers } from './callers.tsx';
export { DispatchInspector } from './dispatch-inspector.tsx';
export { DispatchPlayer } from './dispatch-player.tsx';
export { DispatchView } from './dispatch-view.tsx';
export { playTrace } from './player-state.ts';
