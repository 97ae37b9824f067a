/** Projects, Supervisor and Lane together, over engine processes that the test plays by hand. */
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { ShellEvent } from './contract.ts';
import { ABANDON_GRACE_MS } from './engine/lane.ts';
import type { EngineListener, EngineRequest, Priority } from './engine/protocol.ts';
import { outcomeOf } from './failure.ts';
import { Projects } from './projects.ts';
import { Storage } from './storage/storage.ts';
import { removeScratchFolders, scratchFolder } from './testing.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
afterAll(removeScratchFolders);

const settle = () => vi.advanceTimersByTimeAsync(10);
const CANCELLED = { ok: false, kind: 'cancelled' };

/** Answers with the text and overlays that it holds; `hang` waits for `finish`, `crash` dies. */
class FakeEngine {
  static loading: 'works' | 'hangs' | 'crashes' = 'works';
  alive = true;
  asked: string[] = [];
  private holds = '';

  constructor(
    private listener: EngineListener,
    readonly priority: Priority,
  ) {}

  send(request: EngineRequest) {
    setTimeout(() => {
      if (request.kind === 'locate') return this.finish();
      if (request.kind === 'sync') {
        const { target, overlays } = request.spec;
        this.holds = (target.kind === 'memory' ? target.text : '') + Object.values(overlays).join();
        if (FakeEngine.loading === 'crashes') this.die();
        if (FakeEngine.loading === 'works') this.finish();
        return;
      }
      this.asked.push(request.name);
      if (request.name === 'crash') this.die();
      else if (request.name !== 'hang') this.finish();
    });
  }

  finish() {
    this.listener.onMessage({ kind: 'reply', outcome: { ok: true, value: this.holds } });
  }

  die() {
    this.alive = false;
    this.listener.onExit('ran out of memory');
  }

  kill() {
    this.alive = false;
    setTimeout(() => this.listener.onExit('stopped unexpectedly'));
  }
}

async function openScratchpad() {
  FakeEngine.loading = 'works';
  const engines: FakeEngine[] = [];
  const events: ShellEvent[] = [];
  const storage = new Storage(scratchFolder(), () => undefined);
  const spawn = (listener: EngineListener, priority: Priority) => {
    engines.push(new FakeEngine(listener, priority));
    return engines.at(-1)!;
  };
  const projects = new Projects(spawn, storage, (event) => events.push(event));
  await projects.setScratchpad('v1');
  void projects.open({ kind: 'scratchpad' });
  await settle();
  events.length = 0;
  return {
    projects,
    storage,
    engines,
    ask: (name: string, signal?: AbortSignal, priority: Priority = 'foreground') =>
      outcomeOf(() => projects.ask({ kind: 'ask', name, params: {} }, priority, signal)),
    story: () =>
      events.flatMap((event) =>
        event.kind === 'progress' ? [] : 'state' in event ? event.state : event.kind,
      ),
  };
}

async function settled<T>(promise: Promise<T>) {
  await settle();
  return promise;
}

test('a killed engine is restarted with its text and overlays, and the window is told', async () => {
  const { projects, engines, ask, story } = await openScratchpad();
  await settled(projects.setOverlays({ 'main.go': '+what-if' }));
  engines[0]!.die();
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1+what-if' });
  expect(story()).toEqual(['updated', 'restarting', 'running', 'notice', 'updated']);
});

test('a request that kills the engine twice is refused, and others go on', async () => {
  const { engines, ask } = await openScratchpad();
  const refusal = { ok: false, message: expect.stringContaining('stopped twice') };
  expect(await settled(ask('crash'))).toMatchObject(refusal);
  expect(await settled(ask('crash'))).toMatchObject(refusal);
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1' });
  expect(engines).toHaveLength(3);
});

test('an engine that cannot come back is left stopped until a reload', async () => {
  const { projects, engines, ask, story } = await openScratchpad();
  FakeEngine.loading = 'crashes';
  engines[0]!.die();
  expect(await settled(ask('view'))).toMatchObject({ ok: false, kind: 'refused' });
  await vi.advanceTimersByTimeAsync(600_000);
  expect(engines).toHaveLength(5);
  expect(story()).toEqual(['restarting', 'stopped']);

  FakeEngine.loading = 'works';
  await settled(projects.reload());
  expect(story().slice(2)).toEqual(['running', 'updated']);
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1' });
});

test('an abandoned request never runs if it still waits, and is cut short if it runs on', async () => {
  const { engines, ask, story } = await openScratchpad();
  const controller = new AbortController();
  const answers = [ask('hang', controller.signal), ask('waiting', controller.signal), ask('view')];
  await settle();
  controller.abort();
  await settle();
  expect(engines[0]!.alive).toBe(true);
  await vi.advanceTimersByTimeAsync(ABANDON_GRACE_MS);
  expect(await Promise.all(answers)).toMatchObject([CANCELLED, CANCELLED, { value: 'v1' }]);
  expect(engines.map(({ asked }) => asked)).toEqual([['hang'], ['view']]);
  expect(story()).toEqual([]);
});

test('Cancel ends running and waiting requests at once', async () => {
  const { projects, engines, ask } = await openScratchpad();
  const answers = [ask('hang'), ask('waiting'), ask('hang', undefined, 'background')];
  await settle();
  projects.stopWork();
  expect(await Promise.all(answers)).toMatchObject([CANCELLED, CANCELLED, CANCELLED]);
  expect(engines.slice(0, 2).map(({ alive }) => alive)).toEqual([false, false]);
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1' });
});

test('an edit that waits behind a cancelled request is still announced', async () => {
  const { projects, ask, story } = await openScratchpad();
  void ask('hang');
  await settle();
  const edit = projects.setScratchpad('v2');
  projects.stopWork();
  await settled(edit);
  expect(story()).toEqual(['updated']);
});

test('the last what-if and the last edit win, even during a reload', async () => {
  const { projects, ask } = await openScratchpad();
  await settled(Promise.all([projects.setOverlays({ 'main.go': '+' }), projects.setOverlays({})]));
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1' });
  await settled(Promise.allSettled([projects.reload(), projects.setScratchpad('v2')]));
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v2' });
});

test('background work holds up neither clicks nor edits, and its stale answer is redone', async () => {
  const { projects, engines, ask } = await openScratchpad();
  const slow = ask('hang', undefined, 'background');
  await settled(projects.setScratchpad('v2'));
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v2' });
  engines[1]!.finish();
  await settle();
  engines[1]!.finish();
  expect(await slow).toEqual({ ok: true, value: 'v2' });
});

test('nothing about a project that was left reaches its successor', async () => {
  const { projects, storage, engines, ask } = await openScratchpad();
  const { id } = projects.describe()!;
  const late = ask('hang');
  await settled(projects.open({ kind: 'scratchpad' }));
  engines[0]!.finish();
  projects.rememberView(id, 'late view');
  expect(await late).toMatchObject(CANCELLED);
  expect(storage.visitOf({ kind: 'scratchpad' }).lastView).toBeNull();
  expect(engines.map(({ alive }) => alive)).toEqual([false, true]);
});

test('opening that is cancelled, or that dies, leaves the open project as it was', async () => {
  const { projects, engines, ask, story } = await openScratchpad();
  const openHuge = () => outcomeOf(() => projects.open({ kind: 'path', path: '/huge' }));
  FakeEngine.loading = 'hangs';
  const opening = openHuge();
  await settle();
  projects.cancelOpen();
  expect(await opening).toMatchObject(CANCELLED);
  FakeEngine.loading = 'crashes';
  expect(await settled(openHuge())).toMatchObject({ message: 'The engine ran out of memory.' });

  expect(projects.opening).toBeNull();
  expect(story()).toEqual([]);
  expect(engines.map(({ alive }) => alive)).toEqual([true, false, false]);
  expect(await settled(ask('view'))).toEqual({ ok: true, value: 'v1' });
});
