/** The entry point of the engine's utility process. */
import { Engine } from './engine.ts';

const { parentPort } = process;
const engine = new Engine((message) => parentPort.postMessage(message));
parentPort.on('message', ({ data }) => void engine.receive(data));
