import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { out } from '../../scripts/build/paths.ts';
import { type App, expect, launchApp, scratchFolder, test } from './harness.ts';

const ODD_NAME = 'a $(touch ran) b;.go';
const REFUSED = { ok: false, kind: 'refused' };

let app: App;
let folder: string;

test.beforeAll(async () => {
  folder = scratchFolder({
    'project/go.mod': 'module example.com/m\n\ngo 1.22\n',
    'project/main.go': 'package m\n\nimport "io"\n\ntype Pipe struct{ io.Reader }\n',
    [`project/${ODD_NAME}`]: 'package m\n',
    'project/notes.txt': 'private',
    'outside/other.go': 'package other\n',
    editor: '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.args"\n',
  });
  app = await launchApp({ path: join(folder, 'project') });
  await expect(app.typeRow('Pipe')).toBeVisible();
});

test.afterAll(() => app.close());

test('the page is isolated and sandboxed, and sees nothing of Node', async () => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    (BrowserWindow.getAllWindows()[0].webContents as any).getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  const seen = await app.page.evaluate(() => ({
    node: ['require', 'process', 'Buffer'].filter((name) => name in window),
    bridge: Object.keys((window as any).methodscope),
  }));
  expect(seen).toEqual({ node: [], bridge: ['call', 'openDropped', 'subscribe'] });
});

test('the content security policy stops inline scripts and eval', async () => {
  const violations = await app.page.evaluate(async () => {
    const blocked: string[] = [];
    const both = new Promise((done) =>
      document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
        if (blocked.push(blockedURI) === 2) done(undefined);
      }),
    );
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran=1' }));
    // In a later task, since what the debugger evaluates is exempt.
    setTimeout(() => setTimeout('window.ran=1'));
    await both;
    return { blocked: blocked.sort(), ran: 'ran' in window };
  });
  expect(violations).toEqual({ blocked: ['eval', 'inline'], ran: false });
});

test('neither the page nor Chromium reaches a server, even on this machine', async () => {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  const fromPage = await app.page.evaluate(
    (target) =>
      Promise.allSettled([fetch(target), Object.assign(new Image(), { src: target }).decode()]),
    url,
  );
  const fromMain = await app.electron.evaluate(async ({ session }, target) => {
    const failure = (from: Electron.Session) => from.fetch(target).catch((error) => error.message);
    return [await failure(session.defaultSession), await failure(session.fromPartition('other'))];
  }, url);
  expect(fromPage.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(fromMain).toEqual(['net::ERR_BLOCKED_BY_CLIENT', 'net::ERR_NAME_NOT_RESOLVED']);
  expect(connections).toBe(0);

  await fetch(url).catch(() => undefined);
  expect(connections, 'the server does count').toBeGreaterThan(0);
  server.close();
});

test('permissions are denied, and the spelling checker has nothing to download', async () => {
  const answers = await app.page.evaluate(async () => [
    await Notification.requestPermission(),
    (await navigator.permissions.query({ name: 'geolocation' })).state,
    await navigator.clipboard.readText().catch((error) => error.name),
  ]);
  expect(answers).toEqual(['denied', 'denied', 'NotAllowedError']);
  const spelling = await app.electron.evaluate(({ session: { defaultSession } }) => [
    defaultSession.isSpellCheckerEnabled(),
    defaultSession.getSpellCheckerLanguages(),
  ]);
  expect(spelling).toEqual([false, []]);
});

test('the page reads sources of the project and its dependencies, and no other file', async () => {
  const { value: reader } = await app.ask('typeDetails', { id: 'io.Reader' });
  for (const file of ['main.go', reader.pos.replace(/:\d+:\d+$/, '')]) {
    expect(await app.ask('source', { file })).toMatchObject({ ok: true });
  }
  const other = join(folder, 'outside', 'other.go');
  for (const file of [other, '../outside/other.go', 'notes.txt']) {
    expect(await app.ask('source', { file })).toMatchObject(REFUSED);
    expect(await app.call('openInEditor', { file, line: 1, column: 1 })).toMatchObject(REFUSED);
    expect(await app.call('setOverlays', { [file]: 'package m' })).toMatchObject(REFUSED);
  }
  expect(await app.call('setOverlays', { 'go.mod': 'module x' })).toMatchObject(REFUSED);

  const statuses = await app.electron.evaluate(({ net }) => {
    const paths = ['index.html', '../package.json', '..%2Fpackage.json', '%2e%2e/package.json'];
    return Promise.all(
      paths.map(async (path) => (await net.fetch(`app://methodscope/${path}`)).status),
    );
  });
  expect(statuses).toEqual([200, 404, 404, 404]);
});

test('the page cannot open a path of its own naming', async () => {
  const path = join(folder, 'outside');
  for (const request of [
    { kind: 'recent', path },
    { kind: 'path', path },
    { kind: 'sample', id: '..' },
  ]) {
    expect(await app.call('open', request)).toMatchObject(REFUSED);
  }
  const madeUp = await app.page.evaluate(
    (name) =>
      (window as any).methodscope.openDropped(Object.assign(new File([], name), { path: name })),
    path,
  );
  expect(madeUp).toMatchObject(REFUSED);
  await expect(app.page).toHaveTitle(/^project/);
});

test('the page writes only where the save dialog said', async () => {
  const target = scratchFolder();
  const file = { name: join(target, 'named-by-page.svg'), data: '<svg/>' };
  expect(await app.call('saveFile', file)).toMatchObject({ ok: false, kind: 'cancelled' });
  await app.answerSaveDialog(join(target, 'chosen.svg'));
  expect(await app.call('saveFile', { name: 'run.sh', data: '' })).toMatchObject(REFUSED);
  expect(await app.call('saveFile', { ...file, path: file.name })).toMatchObject(REFUSED);
  expect(await app.call('saveFile', file)).toEqual({ ok: true, value: join(target, 'chosen.svg') });
  expect(readdirSync(target)).toEqual(['chosen.svg']);

  await app.answerSaveDialog(join(target, 'missing', 'chosen.svg'));
  expect((await app.call('saveFile', file)).message).toMatch(/chosen.svg could not be written/);
});

test('only a dialog sets the editor, which is started without a shell', async () => {
  const editor = join(folder, 'editor');
  chmodSync(editor, 0o755);
  for (const changes of [{ editor }, { editorProgram: editor }]) {
    expect(await app.call('updateSettings', changes)).toMatchObject(REFUSED);
  }
  await app.answerOpenDialog(editor);
  expect(await app.call('chooseEditor')).toMatchObject({ value: { editor: 'custom' } });
  await app.call('openInEditor', { file: ODD_NAME, line: 1, column: 1 });
  await expect
    .poll(() => existsSync(`${editor}.args`) && readFileSync(`${editor}.args`, 'utf8'))
    .toBe(`${join(folder, 'project', ODD_NAME)}\n`);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

test('calls are checked for their name, their arguments and their sender', async () => {
  expect(await app.call('constructor')).toMatchObject(REFUSED);
  expect(await app.call('reload', { tags: 'x' })).toMatchObject(REFUSED);
  expect(await app.ask('constructor')).toMatchObject(REFUSED);
  expect(await app.ask('source', { file: 7 })).toMatchObject(REFUSED);

  const fromAnotherWindow = await app.electron.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('app://methodscope/index.html');
      const outcome = await other.webContents.executeJavaScript('methodscope.call("listViews")');
      other.destroy();
      return outcome;
    },
    join(out, 'preload.cjs'),
  );
  expect(fromAnotherWindow).toMatchObject({
    ...REFUSED,
    message: 'Only the main window may call.',
  });
});

// Last, because Playwright goes on waiting for a navigation that was prevented.
test('the page neither opens windows nor navigates', async () => {
  const targets = [
    'app://methodscope/other.html',
    pathToFileURL(join(folder, 'project/notes.txt')).href,
  ];
  const after = await app.electron.evaluate(async ({ BrowserWindow }, urls) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const opened = [];
    for (const url of urls.map((text) => JSON.stringify(text))) {
      opened.push(await page.executeJavaScript(`open(${url}) !== null`, true));
      await page.executeJavaScript(`location.href = ${url}`, true);
      await new Promise((done) => setTimeout(done, 500));
    }
    return { opened, url: page.getURL(), windows: BrowserWindow.getAllWindows().length };
  }, targets);
  expect(after).toEqual({
    opened: [false, false],
    url: 'app://methodscope/index.html',
    windows: 1,
  });
});
