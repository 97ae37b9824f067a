/** The entry point of the engine's utility process. */
import { tuneForShortRun } from '../../src/cli/tuning.ts';
import { Engine } from './engine.ts';

// The engine works in short bursts, each in code that has hardly run before.
tuneForShortRun();
const { parentPort } = process;
const engine = new Engine((message) => parentPort.postMessage(message));
parentPort.on('message', ({ data }) => void engine.receive(data));
