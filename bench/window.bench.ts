import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, chromium, type Page } from 'playwright-core';
import { shipped } from '../src/main/paths';
import type { Figure } from './measure';
import { shaftWith } from './shafts';

const FRAMES = 200;
/** Each figure is the worst of so many runs. */
const RUNS = 5;
const WORK_MS = 6;
const FIRST_CAM_MS = 500;
const FRAME_MS = 1000 / 60;
const SETTLING_MS = 1000;
const VIEWPORT = { width: 1920, height: 1080 };

/**
 * Playwright is a debugger, for which V8 finds the line of each new Error by reading whole scripts again. That is 60 ms
 * as React starts, which no user has. With this flag V8 notes the lines as it compiles.
 */
const AS_IF_UNWATCHED = '--js-flags=--no-enable-lazy-source-positions';

// Scripts are text, since they run in the browser.

/** Gives the time of the frame after the cam's canvas has come back from the painter. It is 1 pixel wide until then. */
const WATCH_FIRST_CAM = `window.drawn = (async () => {
  let canvas;
  while (!((canvas = document.querySelector('.cad canvas'))?.width > 1)) await new Promise(requestAnimationFrame);
  const picture = createImageBitmap(canvas);
  await new Promise(requestAnimationFrame);
  const time = performance.now();

  const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  pen.drawImage(await picture, 0, 0);
  pen.fillStyle = getComputedStyle(canvas).getPropertyValue('--metal');
  pen.fillRect(0, 0, 1, 1);
  const pixels = new Uint32Array(pen.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  const metal = pixels.filter((pixel) => pixel === pixels[0]).length;
  if (metal < pixels.length / 20) throw new Error('The first picture has no cam in it.');
  return time;
})()`;

/** From navigation, with nothing cached. */
async function firstCam(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(WATCH_FIRST_CAM);
  // The browser's own work on a new window is no part of it.
  await page.waitForTimeout(SETTLING_MS);
  await page.goto(url, { waitUntil: 'commit' });
  const time = await page.evaluate<number>('window.drawn');
  await page.close();
  return time;
}

/**
 * Counts the frames in which the painter puts another picture on a canvas, and the time until it has handed them to the
 * screen. It skips a picture that is the same as the last, and the screen gives it no frame until it can take one.
 */
const WATCH_PAINTER = `{
  self.tally = { painted: 0, painter: 0 };
  let hasPainted = false;
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const [drawImage, request] = [prototype.drawImage, requestAnimationFrame];
  prototype.drawImage = function (...values) {
    hasPainted = true;
    drawImage.apply(this, values);
  };
  self.requestAnimationFrame = (paint) => request(() => {
    const start = performance.now();
    hasPainted = false;
    paint();
    if (hasPainted) tally.painted++;
    scheduler.postTask(() => (tally.painter += performance.now() - start), { priority: 'user-blocking' });
  });
}`;

/** Running totals: the frames painted, and the milliseconds of work of the page, the painter and the whole browser. */
type Totals = Record<'painted' | 'page' | 'painter' | 'browser', number>;

async function meter(browser: Browser, page: Page): Promise<() => Promise<Totals>> {
  const [whole, own] = [await browser.newBrowserCDPSession(), await page.context().newCDPSession(page)];
  await own.send('Performance.enable', { timeDomain: 'threadTicks' });
  const painter = page.workers().find((worker) => worker.url().includes('painter'));
  if (!painter) throw new Error('The page has no painter.');
  await painter.evaluate(WATCH_PAINTER);
  return async () => {
    const { metrics } = await own.send('Performance.getMetrics');
    const { processInfo } = await whole.send('SystemInfo.getProcessInfo');
    return {
      ...(await painter.evaluate<Pick<Totals, 'painted' | 'painter'>>('tally')),
      page: 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN),
      browser: 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    };
  };
}

/** Moves a handle in every frame. Gives the worst run's milliseconds to a painted frame, and of work in a frame. */
async function drag(page: Page, handle: string, totals: () => Promise<Totals>): Promise<Totals> {
  await page.getByRole('button', { name: handle, exact: true }).hover();
  await page.waitForTimeout(SETTLING_MS);
  await page.mouse.down();
  const { x, y } = await page.evaluate<DOMRect>('document.activeElement.getBoundingClientRect().toJSON()');
  const sweep = `(async () => {
    const handle = document.activeElement;
    const start = await new Promise(requestAnimationFrame);
    let now = start;
    for (let frame = 0; frame < ${FRAMES}; frame++) {
      const clientX = ${x + 12} + 3 * Math.abs((frame % 40) - 20) - 30;
      handle.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, clientX, clientY: ${y + 12} }));
      now = await new Promise(requestAnimationFrame);
    }
    return now - start;
  })()`;
  const worst = { painted: 0, page: 0, painter: 0, browser: 0 };
  for (let run = 0; run < RUNS; run++) {
    const before = await totals();
    const time = await page.evaluate<number>(sweep);
    const after = await totals();
    worst.painted = Math.max(worst.painted, time / (after.painted - before.painted));
    for (const part of ['page', 'painter', 'browser'] as const)
      worst[part] = Math.max(worst[part], (after[part] - before[part]) / FRAMES);
  }
  await page.mouse.up();
  return worst;
}

const within = (name: string, time: number, budget: number): Figure => ({
  name: `${name}, worst of ${RUNS}`,
  measured: `${Number(time.toPrecision(3))} ms`,
  ratio: time / budget,
  baseline: `${budget} ms`,
  atMost: 1,
});

async function showNineDiagrams(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Loads', exact: true }).click();
  await page.getByRole('button', { name: 'Add loads' }).click();
  await page.locator('.diagrams canvas').nth(8).waitFor();
}

async function measure(browser: Browser, url: string): Promise<Figure[]> {
  let start = 0;
  for (let run = 0; run < RUNS; run++) start = Math.max(start, await firstCam(browser, url));
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(url);
  await showNineDiagrams(page);
  const figures = [within('The first cam on screen', start, FIRST_CAM_MS)];
  const totals = await meter(browser, page);
  const dragging = async (handle: string, where: string) => {
    const worst = await drag(page, handle, totals);
    const what = `dragging "${handle}" ${where}`;
    figures.push(
      {
        name: `Frames painted in ${what}, worst of ${RUNS}`,
        measured: `${(1000 / worst.painted).toFixed(1)} a second`,
        ratio: worst.painted / FRAME_MS,
        baseline: 'a sixtieth of a second',
        atMost: 1.05,
      },
      within(`The page's work in a frame of ${what}`, worst.page, WORK_MS),
      {
        name: `All the browser's work in such a frame, worst of ${RUNS}`,
        measured: `${worst.browser.toFixed(1)} ms, with ${worst.painter.toFixed(1)} ms in the painter's thread`,
        ratio: worst.browser / (2 * FRAME_MS),
        baseline: 'a frame of two cores',
      },
    );
  };
  for (const handle of ['Base radius', 'Join 1']) await dragging(handle, 'with all nine diagrams open');

  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([${JSON.stringify(JSON.stringify(shaftWith(12)))}], 'shaft.json'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }`);
  await page.locator('.axis-bar').waitFor();
  await showNineDiagrams(page);
  await dragging('Join 1', 'with 11 other axes behind the nine');
  await page.getByRole('navigation').getByText('Timing').click();
  for (const handle of ['Phase of Cam 6', 'Start of segment 2 of Cam 6']) await dragging(handle, 'among 12 axes');
  return figures;
}

export async function figures(): Promise<Figure[]> {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: [AS_IF_UNWATCHED] });
  const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
  const server = spawn(process.execPath, [
    shipped('out/main/cli.js'),
    'serve',
    '--port',
    '0',
    '--library',
    join(folder, 'library.db'),
  ]);
  try {
    const [url] = await once(createInterface(server.stdout), 'line');
    return await measure(browser, url);
  } finally {
    await browser.close();
    server.kill();
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }
}
