import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type App, casePath, expect, test } from './harness.ts';

async function enginePid(app: App, priority = 'foreground'): Promise<number> {
  const find = () =>
    app.electron.evaluate(
      (electron, name) => electron.app.getAppMetrics().find((metric) => metric.name === name)?.pid,
      `Methodscope ${priority} engine`,
    );
  await expect.poll(find).toBeDefined();
  return (await find())!;
}

async function openWithDerivedSelected(launch): Promise<App> {
  const app: App = await launch({ path: casePath('base-derived') });
  await app.typeRow('Derived').click();
  await expect(app.page.getByRole('region', { name: 'Inspector' })).toContainText('Step1AsMethod');
  return app;
}

test('a killed engine is restarted, with the view and the what-if as they were', async ({
  launch,
}) => {
  const app = await openWithDerivedSelected(launch);
  const text = readFileSync(join(casePath('base-derived'), 'main.go'), 'utf8');
  await app.call('setOverlays', { 'main.go': `${text}\ntype InMemory struct{}\n` });
  await expect(app.typeRow('InMemory')).toBeVisible();

  process.kill(await enginePid(app), 'SIGKILL');
  await expect(
    app.page.getByText('The engine stopped unexpectedly and was restarted.'),
  ).toBeVisible();
  await expect(app.typeRow('Derived')).toHaveAttribute('aria-selected', 'true');
  expect(await app.ask('typeDetails', { id: 'InMemory' })).toMatchObject({ ok: true });

  await test.step('but not for ever', async () => {
    for (let death = 2; death <= 5; death++) {
      await app.ask('summary');
      const pid = await enginePid(app);
      process.kill(pid, 'SIGKILL');
      await expect.poll(() => isRunning(pid)).toBe(false);
    }
    await expect(app.page.getByText('again and again, so it was not restarted')).toBeVisible();
    await app.page.getByRole('button', { name: 'Reload Project' }).click();
    await expect(app.page.getByText('again and again')).toBeHidden();
    expect(await app.ask('typeDetails', { id: 'InMemory' })).toMatchObject({ ok: true });
  });
});

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('opening shows progress, and cancelling it keeps the open project', async ({ launch }) => {
  const app = await openWithDerivedSelected(launch);
  await app.ask('summary', {}, true);
  // An engine that never hears its request stands for a project that takes for ever to load.
  await app.electron.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    utilityProcess.fork = (...args) => Object.assign(fork(...args), { postMessage() {} });
  });
  await app.drop(casePath('diamond'));
  const progress = app.page.getByRole('region', { name: 'Opening a project' });
  await expect(progress).toContainText('Opening diamond');
  await progress.getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden();
  await app.typeRow('Thing').click();
  await expect(app.page.locator('.canvas')).toHaveAttribute('data-title', 'Embedding: Thing');
});

// A stopped process stands for a synchronous request that takes for ever.
test('a request that never ends can be cancelled, and in the background holds up nothing', async ({
  launch,
}) => {
  test.skip(process.platform === 'win32', 'Windows cannot suspend a process with a signal.');
  const app = await openWithDerivedSelected(launch);
  const inspector = app.page.getByRole('region', { name: 'Inspector' });

  await app.ask('summary', {}, true);
  const background = await enginePid(app, 'background');
  process.kill(background, 'SIGSTOP');
  const slow = app.ask('summary', {}, true);
  await app.typeRow('Thing').click();
  await expect(inspector.getByRole('heading', { name: 'Thing' }).first()).toBeVisible();

  const foreground = await enginePid(app);
  process.kill(foreground, 'SIGSTOP');
  await app.typeRow('Base').click();
  await app.page.getByRole('button', { name: 'Cancel' }).first().click();
  expect(await slow).toMatchObject({ ok: false, kind: 'cancelled' });
  await expect.poll(() => [foreground, background].filter(isRunning)).toEqual([]);

  await app.typeRow('Derived').click();
  await expect(inspector.getByRole('heading', { name: 'Derived' }).first()).toBeVisible();
});

test('an engine that runs out of memory says so, and the app goes on', async ({ launch }) => {
  const app = await launch({
    path: casePath('base-derived'),
    env: { METHODSCOPE_ENGINE_HEAP_MB: '24' },
  });
  await expect(app.typeRow('Derived')).toBeVisible();
  // The engine refuses a file that is too big for it, so this text alone must be more than its heap.
  await app.page.evaluate(() =>
    (window as any).methodscope.call('setOverlays', { 'main.go': '→'.repeat(16_000_000) }),
  );
  await expect(app.page.getByText(/The engine ran out of memory/).first()).toBeVisible();

  await app.call('setOverlays', {});
  await app.clickMenu('project.reload');
  await expect.poll(() => app.ask('typeDetails', { id: 'Derived' })).toMatchObject({ ok: true });
});
