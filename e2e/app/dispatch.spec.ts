import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { casePath, copyOfCase, expect, scratchFolder, test } from './harness.ts';

function partsOf(page) {
  const list = page.getByRole('listbox', { name: 'Calls in order' });
  return {
    calls: list.getByRole('option').locator('code'),
    call: (label) => list.getByRole('option').filter({ hasText: label }),
    step: page.getByRole('region', { name: 'Step', exact: true }),
    place: page.locator('.player-place'),
    drawn: page.getByRole('list', { name: 'Dispatch diagram, as a list' }),
    motion: page.locator('.dispatch-motion'),
    button: (name) => page.getByRole('button', { name, exact: true }),
  };
}

async function openDispatch(launch, path) {
  const app = await launch({ path });
  await app.resize(1440, 1200);
  await app.clickMenu('view.dispatch');
  await expect(partsOf(app.page).place).toHaveText('Whole path');
  return app;
}

async function chooseEntry(page, name) {
  await page.getByRole('button', { name: /^Entry:/ }).click();
  await page.getByPlaceholder('Any function or method').fill(name);
  await page.getByRole('dialog', { name: 'Entry' }).getByRole('option', { name }).first().click();
}

test('the player goes through Base and Derived in the order of a real run', async ({ launch }) => {
  const app = await openDispatch(launch, casePath('base-derived'));
  const { page } = app;
  const { calls, step, place, motion, button } = partsOf(page);
  const order = readFileSync(join(casePath('base-derived'), 'trace.txt'), 'utf8')
    .replaceAll('example.com/base-derived.', '')
    .trim()
    .split('\n');
  await expect(calls).toHaveText(order);

  for (const label of order) {
    await button('Step In').click();
    await expect(step.locator('h2 code')).toHaveText(label);
  }
  await expect(step).toContainText('Static typeThing');
  await expect(step).toContainText('Concrete type*Derived');
  await expect(step.getByRole('list', { name: 'Call stack' }).locator('.mono')).toHaveText([
    '(*Derived).Step2AsMethod',
    'Step1AsFunction',
    'main',
  ]);
  await expect(button('Step In')).toBeDisabled();

  await test.step('keys, and the source follows', async () => {
    await page
      .getByRole('application', { name: 'Dispatch diagram' })
      .click({ position: { x: 30, y: 400 } });
    for (const [key, reached] of [
      ['w', 'Whole path'],
      ['Home', 'Start'],
      ['ArrowRight', 'Call 1 of 8'],
      ['Shift+ArrowRight', 'Call 3 of 8'],
      ['ArrowRight', 'Call 4 of 8'],
      ['Shift+ArrowLeft', 'Call 5 of 8'],
    ]) {
      await page.keyboard.press(key);
      await expect(place).toHaveText(reached);
    }
    await expect(step).toContainText('Meansderived.Base.Step1AsMethod()');
    await expect(page.getByText('main.go:40', { exact: true })).toHaveCount(3);
    await page.keyboard.press('ArrowLeft');
    await expect(place).toHaveText('Call 4 of 8');
  });

  await test.step('the highlight shrinks, unless motion is reduced', async () => {
    const ringWidths = async () => {
      await page.getByRole('slider', { name: 'Step' }).fill('4');
      await motion.evaluate((group) => {
        group.widths = [];
        const note = () =>
          group.widths.push(
            ...[...group.querySelectorAll('rect[stroke-width="3"]')].map(
              (ring) => ring.width.baseVal.value,
            ),
          );
        group.watcher?.disconnect();
        (group.watcher = new MutationObserver(note)).observe(group, { childList: true });
      });
      await button('Step In').click();
      await expect(place).toHaveText('Call 5 of 8');
      await expect(motion).toHaveAttribute('data-moving', 'false');
      return motion.evaluate((group) => group.widths);
    };
    await page.getByRole('combobox', { name: 'Speed' }).click();
    await page.getByRole('option', { name: '0.5×' }).click();
    const widths = await ringWidths();
    expect(widths.at(-1)).toBeLessThan(widths[0]);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await ringWidths()).toEqual([]);
  });

  await test.step('the lookup, depth by depth', async () => {
    await button('Play the lookup').click();
    await expect(motion).toContainText('Depth 0: no Step1AsMethod in Derived');
    await button('Pause').click();
    await button('Step In').click();
    await expect(motion).toContainText('Depth 1: Base declares Step1AsMethod');
    await button('Play each lookup').click();
    await expect(motion).toBeEmpty();
  });

  await test.step('play runs to the end and stops', async () => {
    for (let press = 0; press < 3; press++) await page.keyboard.press(']');
    await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveText('4×');
    await button('Play').click();
    await expect(place).toHaveText('Call 8 of 8');
    await expect(button('Play')).toBeVisible();
  });

  await step.getByRole('button', { name: 'Who calls it' }).click();
  await expect(step.getByRole('list', { name: 'Callers' })).toContainText(
    /Step1AsFunction.*t\.Step2AsMethod.*on \*Derived/,
  );
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );
});

test('the sample opens on the comparison, with its ghost edge', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const { drawn, button } = partsOf(page);
  await page.getByText('Try the Base/Derived sample').click();
  await expect(button('Left side: derived.Step1AsMethod()')).toBeVisible();
  await expect(button('Right side: Step1AsFunction(derived)')).toBeVisible();
  await button('Go to the first difference').click();
  await expect(page.getByRole('region', { name: 'Left step' }).locator('h2 code')).toHaveText(
    '(*Base).Step2AsMethod',
  );
  await expect(page.getByRole('region', { name: 'Right step' }).locator('h2 code')).toHaveText(
    '(*Derived).Step2AsMethod',
  );

  const ghost = drawn.locator('[data-edge^="to:ghost"]');
  await expect(ghost).toContainText('As inheritance would: (*Derived).Step2AsMethod');
  await page.getByRole('radio', { name: 'Sequence' }).click();
  await expect(drawn.locator('[data-node^=lifeline]')).toHaveCount(6);
  await expect(ghost).toHaveCount(1);
  await expect(page.locator('.player-place')).toHaveText('Call 2 of 2');
  await button('As inheritance would').click();
  await expect(ghost).toHaveCount(0);

  await test.step('one entry on two receivers', async () => {
    await button('Compare').click();
    await chooseEntry(page, 'Step1AsFunction');
    await expect(page.getByRole('combobox', { name: 'Receiver' })).toBeVisible();
    await button('Compare').click();
    await expect(button('Left side: Step1AsFunction on *Base')).toBeVisible();
    await expect(button('Right side: Step1AsFunction on *Derived')).toBeVisible();
    await expect(page.getByRole('group', { name: 'Current step' })).toContainText(
      'the left runs (*Base).Step2AsMethod, the right runs (*Derived).Step2AsMethod',
    );
  });
});

test('an unknown receiver can be pinned, and the trace follows the file', async ({ launch }) => {
  const path = copyOfCase('base-derived');
  const { page } = await openDispatch(launch, path);
  const { calls, call, step, button } = partsOf(page);
  await chooseEntry(page, 'Step1AsFunction');
  await call('Thing.Step2AsMethod').click();
  await expect(step).toContainText('target not known');
  await button('Pin *Derived').click();
  await expect(step.locator('h2 code')).toHaveText('(*Derived).Step2AsMethod');
  await button('Unpin this receiver').click();
  await expect(calls).toHaveText(['Step1AsFunction', 'Thing.Step2AsMethod']);

  await page.getByRole('combobox', { name: 'Receiver' }).click();
  await page.getByRole('option', { name: 'on *Derived' }).click();
  await call('(*Derived).Step2AsMethod').click();

  const file = join(path, 'main.go');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('(d *Derived) Step2AsMethod', '(d *Derived) Other'),
  );
  await expect(step.locator('h2 code')).toHaveText('(*Base).Step2AsMethod');
  await expect(step).toContainText('interface, promoted');
});

test('stepping in unfolds a big trace, and a budget end goes on', async ({ launch }) => {
  const path = scratchFolder();
  const chain = Array.from({ length: 60 }, (_, index) => `func f${index}() { f${index + 1}() }`);
  writeFileSync(
    join(path, 'main.go'),
    `package main\n${chain.join('\n')}\nfunc f60() {}\nfunc main() { f0() }\n`,
  );
  const { page } = await openDispatch(launch, path);
  const { step, place, button } = partsOf(page);
  await page.keyboard.press('End');
  await expect(step.locator('h2 code')).toHaveText('f47');
  await step.getByRole('button', { name: 'Go on' }).click();
  await expect(step.getByRole('button', { name: 'Go on' })).toBeHidden();
  await expect(place).toHaveText('Call 48 of 49');
  await button('Step In').click();
  await expect(step.locator('h2 code')).toHaveText('f48');
  await button('Step In').click();
  await expect(step.locator('h2 code')).toHaveText('f49');
});
