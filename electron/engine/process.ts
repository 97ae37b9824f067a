/** The entry point of the engine's utility process. */
import { limitInlining } from '../../src/cli/tuning.ts';
import { Engine } from './engine.ts';

limitInlining();
const { parentPort } = process;
const engine = new Engine((message) => parentPort.postMessage(message));
parentPort.on('message', ({ data }) => void engine.receive(data));
