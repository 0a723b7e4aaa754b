import { describe, expect, test } from 'vitest';
import reference from '../../resources/examples/reference.json';
import { openWorkstation } from '../support/browser';
import { found } from '../support/programs';
import { button, drag, field, saved, soon, type } from './controls';

const problems = (page) => page.getByRole('list', { name: 'Problems' });
const numberIn = async (page, name) => Number(await field(page, name).inputValue());
const picture = (page) =>
  page
    .locator('.cad canvas')
    .last()
    .evaluate((canvas) => canvas.toDataURL());
const total = (motion, name) => motion.reduce((sum, segment) => sum + (segment[name] ?? 0), 0);

describe.skipIf(!found('chromium'))('the Design workspace', () => {
  test('a drag is one step to undo, and survives a reload straight after it', async () => {
    const { page, expectAccessible } = await openWorkstation();
    await drag(page, 'Base radius', -30, 14);
    const dragged = await numberIn(page, 'Base radius');
    expect(dragged).toBeGreaterThan(48);
    await page.keyboard.press('Control+z');
    expect(await numberIn(page, 'Base radius')).toBe(40);
    expect(await button(page, 'Undo').isDisabled()).toBe(true);
    await page.keyboard.press('Control+Shift+z');
    await page.reload();
    expect(await numberIn(page, 'Base radius')).toBe(dragged);
    await button(page, 'Offset').press('ArrowRight');
    expect(await numberIn(page, 'Offset')).toBeGreaterThan(0);
    await expectAccessible();
  });

  test('a held handle takes the cam and its figures along, and the diagrams keep their captions', async () => {
    const { page } = await openWorkstation();
    await soon(() => page.locator('.cad canvas').evaluate(({ width }) => width)).toBeGreaterThan(1);
    const handle = button(page, 'Base radius');
    await handle.hover();
    await page.mouse.down();
    const [before, { x, y }] = [await picture(page), await handle.boundingBox()];
    await page.mouse.move(x - 18, y + 23, { steps: 10 });
    await soon(() => picture(page)).not.toBe(before);
    await soon(() => numberIn(page, 'Base radius')).toBeGreaterThan(48);
    expect((await handle.boundingBox()).x).toBeCloseTo(x - 30, -1);
    expect(await page.locator('.cad-foot').textContent(), 'where the pointer was').not.toContain('θ');
    await page.mouse.up();

    const cutOff = (captions) =>
      captions.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent);
    expect(await page.locator('.diagrams figcaption').evaluateAll(cutOff)).toEqual([]);
  });

  test('a bad value says why, and the last good cam stays', async () => {
    const station = await openWorkstation();
    const { page } = station;
    await field(page, 'Roller radius').click();
    await page.keyboard.type('1/2 in');
    await page.keyboard.press('Tab');
    expect(await numberIn(page, 'Roller radius')).toBe(12.7);
    await field(page, 'Base radius').fill('-4');
    await page.getByRole('alert').getByText('must be at least 0.001').waitFor();
    await field(page, 'Base radius').fill('45');
    await field(page, 'Base radius').fill('45*');
    await page.getByRole('alert').getByText('A value is missing at column 4.').waitFor();
    await field(page, 'Base radius').press('Escape');
    expect(await numberIn(page, 'Base radius')).toBe(40);

    await type(page, 'Speed', '12x');
    expect(await field(page, 'Speed').getAttribute('aria-invalid')).toBe('true');
    expect((await saved(station)).rpm).toBe(300);

    await field(page, 'Offset').fill('80');
    await problems(page).getByText("less than the prime circle's radius, 52.7 mm").waitFor();
    expect(await field(page, 'Offset').getAttribute('aria-invalid')).toBe('true');
    expect(await button(page, 'Base radius').isVisible()).toBe(true);
    await station.expectAccessible();
    await button(page, 'Undo').click();
    await problems(page).getByText('No problems').waitFor();
    expect((await saved(station)).follower).toMatchObject({ offset: 0, rollerRadius: 12.7 });
  });

  test('a problem is shown and mended, and sizing finds the same radius', async () => {
    const { page } = await openWorkstation();
    await type(page, 'Base radius', '25');
    await problems(page).getByRole('button', { name: 'Show' }).first().click();
    expect(await numberIn(page, 'φ')).toBeCloseTo(42, -1);
    await button(page, 'Set base radius 33.78 mm').first().click();
    await problems(page).getByText('No problems').waitFor();
    await type(page, 'Base radius', '70');
    await button(page, 'Size').click();
    await page.getByText('The smallest base radius is 33.78 mm, set by the pressure angle.').waitFor();
    expect(await numberIn(page, 'Base radius')).toBe(33.78);
  });

  test('finds the smallest swinging-roller cam that gives 30 mm in 100° at 400 rpm and does not jump', async () => {
    const station = await openWorkstation({ width: 1920, height: 1080 });
    const { page } = station;
    await type(page, 'Segment 1: span', '100');
    await page.getByRole('radio', { name: 'Oscillating roller' }).check();
    await type(page, 'Travel of the tip', '30');
    await type(page, 'Speed', '400');
    await button(page, 'Best pivot').click();
    await page.getByText('The smallest base radius is').waitFor();
    await button(page, 'Loads').click();
    await button(page, 'Add loads').click();
    await problems(page)
      .getByRole('button', { name: /^Set preload/ })
      .first()
      .click();
    await problems(page).getByText('No problems').waitFor();
    expect(await page.getByRole('figure').count()).toBe(9);
    const unseen = await page.locator('.diagrams').evaluate((stack) => stack.scrollHeight - stack.clientHeight);
    expect(unseen, 'pixels of the nine diagrams that need scrolling to').toBe(0);
    await button(page, 'Part').click();
    await page.getByRole('checkbox', { name: 'Keyway' }).check();
    await button(page, 'Add a hole').click();
    await station.expectAccessible();
    const { follower, motion } = await saved(station);
    expect((motion[0].lift * follower.armLength * Math.PI) / 180).toBeCloseTo(30, 6);
  });

  test('every follower and contour draws another cam, in either unit', async () => {
    const station = await openWorkstation();
    const { page } = station;
    const seen = new Set();
    const followers = ['Oscillating', 'Translating'].flatMap((kind) =>
      ['flat face', 'knife edge', 'roller'].map((tip) => `${kind} ${tip}`),
    );
    for (const name of [...followers, 'Groove', 'Inner ring']) {
      await page.getByRole('radio', { name, exact: true }).check();
      await soon(async () => seen.has(await picture(page))).toBe(false);
      seen.add(await picture(page));
      expect(await page.locator('[aria-invalid=true]').count(), name).toBe(0);
    }
    await page.getByRole('combobox', { name: 'Units' }).selectOption('in');
    expect((await saved(station)).cam.baseRadius).toBeCloseTo(40 / 25.4, 5);
  });

  test('the motion stays closed through dragging, splitting, reordering and another law', async () => {
    const station = await openWorkstation();
    const { page } = station;
    await drag(page, 'Join 1', 22, 0);
    const span = await numberIn(page, 'Segment 1: span');
    expect(span).toBeGreaterThan(100);
    expect(await numberIn(page, 'Segment 2: span')).toBe(180 - span);
    await button(page, 'Segment 2').click();
    await button(page, 'Split in two').click();
    await button(page, 'Move earlier').click();
    await button(page, 'Segment 2').click();
    await button(page, 'Compare the laws').click();
    await page.getByRole('cell', { name: 'Modified sine' }).click();
    await station.expectAccessible();
    await button(page, 'Use this law').click();
    const { motion } = await saved(station);
    expect(motion.map(({ law }) => law)).toEqual(['dwell', 'modified-sine', 'dwell', 'cycloidal', 'dwell']);
    expect([total(motion, 'span'), total(motion, 'lift')]).toEqual([360, 0]);
  });

  test('a file whose motion does not add up opens, says so, and is mended', async () => {
    const motion = [
      { law: 'harmonic', span: 100, lift: 10 },
      { law: 'harmonic', span: 200, lift: -7 },
    ];
    const station = await openWorkstation({ design: { ...reference, motion } });
    await problems(station.page).getByText('the spans add up to 300°').waitFor();
    await button(station.page, 'Make it add up').click();
    await button(station.page, 'Base radius').waitFor();
    expect((await saved(station)).motion).toMatchObject([
      { span: 120, lift: 10 },
      { span: 240, lift: -10 },
    ]);
  });

  test('takes a formula, pointing at a slip, and a table pasted from a spreadsheet', async () => {
    const station = await openWorkstation();
    const { page } = station;
    const law = page.getByRole('combobox', { name: 'Segment 1: law' });
    await law.selectOption('formula');
    await field(page, 'Formula').fill('20*(u - sine(2*pi*u)/(2*pi))');
    expect(await page.getByRole('alert').textContent()).toMatch(/\n {8}\^\n.*column 9/);
    await field(page, 'Formula').fill('20*(u - sin(2*pi*u)/(2*pi))');
    await soon(() => numberIn(page, 'Segment 3: lift')).toBe(-20);

    await law.selectOption('table');
    await field(page, 'Table of points').fill('Angle\tLift\n10\t0,5\n35\t2,5\n60\t9,5\n85\t16,5\n110\t18,5\n');
    await station.expectAccessible();
    const { motion } = await saved(station);
    expect(motion[0]).toEqual({
      law: 'table',
      span: 100,
      points: [
        [0, 0],
        [25, 2],
        [50, 9],
        [75, 16],
        [100, 18],
      ],
    });
    expect([total(motion, 'span'), motion[2].lift]).toEqual([360, -18]);
  });
});
