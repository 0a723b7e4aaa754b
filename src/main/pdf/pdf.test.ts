import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { openSync } from 'fontkit';
import PDFDocument from 'pdfkit';
import { describe, expect, test } from 'vitest';
import barrelArm from '../../../resources/examples/barrel-arm.json';
import barrelSlide from '../../../resources/examples/barrel-face.json';
import { exportDesign, followerError, mmPer, PLATES, sidesOf } from '../../../test/support/exports';
import { found, scratch } from '../../../test/support/programs';
import { parseDesign } from '../../core/design/parse';
import { drawingBounds, inked, text as lettered } from '../../core/drawing/drawing';
import type { DrawingSheet } from '../../core/export/sheet/sheet';
import { english } from '../../core/message/message';
import { exportFile } from './file';
import { Lettering } from './lettering';
import { pdfOf } from './pdf';

const { file } = scratch();
const [PLATE] = PLATES;
const sheetOf = (design, options = {}) =>
  exportDesign(design, { format: 'pdf', step: 30, ...options }).content as DrawingSheet;

async function printed(design, options = {}) {
  const { content, warnings } = await exportFile(design, { format: 'pdf', step: 30, ...options });
  const path = file('cam.pdf', content);
  return { path, warnings, text: execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' }) };
}

/** φ, s, X, Y, R, θ of each row, in order of φ. */
const rowsIn = (text) =>
  [...text.matchAll(/(?<!\S)\d+(?:\.\d+)?(?: +-?\d+\.\d{3,4}){5}/g)]
    .map(([row]) => row.split(/ +/).map(Number))
    .sort((a, b) => a[0] - b[0]);

describe.skipIf(!found('pdftotext'))('as Poppler reads it', () => {
  test.each(PLATES.map((design) => [design.name, design] as const))(
    '%s: the follower rides the table',
    async (_, design) => {
      const { text } = await printed(design, { step: 2 });
      const tables = text.split('\f').filter((page) => page.includes('180 POINTS'));
      for (const title of design.cam.kind === 'plate' && design.cam.contour === 'groove'
        ? ['INNER', 'OUTER']
        : ['WORKING']) {
        const rows = rowsIn(tables.filter((page) => page.includes(title)).join(''));
        expect(rows.map(([phi]) => phi)).toEqual(Array.from({ length: 180 }, (_, index) => 2 * index));
        for (const [, , x, y, radius, theta] of rows) {
          const angle = (theta * Math.PI) / 180;
          expect(Math.hypot(x - radius * Math.cos(angle), y - radius * Math.sin(angle))).toBeLessThan(0.002);
        }
        // Chords of 2° stand 0.02 mm off the curve, and cut across a corner.
        const within = (design.limits.trimUndercut ? 0.2 : 0.025) / mmPer(design);
        expect(followerError(design, sidesOf(rows.map(([, , x, y]) => [x, y])))).toBeLessThan(within);
      }
    },
  );

  test('the sheet has the dimensions, checks, loads and a table of 720 points', async () => {
    const loads = { inertia: 0.8, springRate: 4, preload: 90 };
    const design = parseDesign({
      ...PLATE,
      part: { ...PLATE.part, tolerance: 0.015 },
      loads,
      limits: { pressureRise: 5 },
      notes: 'Harden to 58 HRC.',
    });
    const { text, path } = await printed(design, { step: 0.5, date: '1 May', notes: true });
    expect(rowsIn(text)).toHaveLength(720);
    const wanted = [
      'Ø20',
      '±0.015',
      '6 × 2.8',
      '2 × Ø5',
      'TIMING DIAGRAM',
      'Warning: ',
      'Follower jumps above',
      'Harden',
      '1 May',
    ];
    for (const words of wanted) expect(text).toContain(words);
    expect(execFileSync('pdffonts', [path], { encoding: 'utf8' })).not.toMatch(/ no +no +no /);
  });

  test('a sheet with no problems says what was checked, and what was not', async () => {
    const { text } = await printed(parseDesign({ ...PLATE, motion: [{ law: 'dwell', span: 360 }], part: {} }));
    expect(text).toMatch(/No problems found.*Checked: undercut, pressure angle.*Not checked: .*stress/s);
  });

  test.each([1, 0.5])('at the scale %s the ink is that size', async (scale) => {
    const round = parseDesign({ ...PLATE, motion: [{ law: 'dwell', span: 360 }], part: {} });
    const { path, text } = await printed(round, { scale });
    expect(text).toContain(`1:${1 / scale}`);
    // At ten dots a millimetre, the widest run of the metal's tint is the diameter, less one line's width.
    const image = execFileSync('pdftoppm', ['-r', '254', '-l', '1', '-gray', path], { maxBuffer: 1 << 26 });
    const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(image.subarray(0, 30).toString('latin1')) as string[];
    const tint = Buffer.alloc(20, 241);
    let widest = 0;
    for (let at = header.length; at < image.length; at += Number(width)) {
      const row = image.subarray(at, at + 1750);
      if (row.includes(tint)) widest = Math.max(widest, row.lastIndexOf(tint) + tint.length - row.indexOf(tint));
    }
    expect(widest / 10).toBeCloseTo(90 * scale - 0.5, 0.3);
  });

  // PDFKit embeds a font's WOFF file with code of its own, so this also tests the fonts that were cut, and their subsets.
  test.each([
    ['noto-sans', 'latin', 'Camé&8'],
    ['noto-sans', 'cyrillic', 'Сталь'],
    ['noto-sans-arabic', 'arabic', 'كامة'],
    ['noto-sans-bengali', 'bengali', 'ক্যাম'],
    ['noto-sans-devanagari', 'devanagari', 'कैम'],
    ['noto-sans-hebrew', 'hebrew', 'פיקה'],
    ['noto-sans-tamil', 'tamil', 'நெம்பு'],
    ['noto-sans-thai', 'thai', 'ลูกเบี้ยว'],
    ['noto-sans-kr', 'korean', '캠축'],
    ['noto-sans-sc', 'chinese-simplified', '凸轮轴'],
    ['noto-sans-sc', 'chinese-simplified', '錾镗'],
    ['unifont', 'latin', 'ლილვი'],
    ['unifont', 'latin', '㐀㐁'],
  ])('%s, %s: %s has the ink and the text that the whole font gives', async (family, script, words) => {
    const seen = async (font) => {
      const document = new PDFDocument({ size: [400, 120], margin: 0 });
      document.font(font).fontSize(60).text(words, 10, 80, { lineBreak: false, baseline: 'alphabetic' }).end();
      const path = file('words.pdf', await buffer(document));
      const dots = execFileSync('pdftoppm', ['-r', '144', '-gray', path]).subarray(-800 * 240);
      return { text: execFileSync('pdftotext', [path, '-'], { encoding: 'utf8' }), ink: dots.map((dot) => 255 - dot) };
    };
    const [{ font }, ...others] = new Lettering().runs(words, false);
    const ours = await seen(font);
    const whole = await seen(`node_modules/@fontsource/${family}/files/${family}-${script}-400-normal.woff`);
    expect([ours.text, others]).toEqual([whole.text, []]);
    const unlike = ours.ink.reduce((sum, dot, at) => sum + Math.abs(dot - whole.ink[at]), 0);
    expect(unlike / whole.ink.reduce((sum, dot) => sum + dot, 0)).toBeLessThan(0.06);
  });

  test('the title block holds other scripts, and names what it cannot show', async () => {
    const part = { ...PLATE.part, material: 'Сталь 40Х', drawnBy: '設計課 カム 캠', number: 'Łódź-θ-ლ' };
    const { text, warnings } = await printed({ ...PLATE, name: '液压马达定子凸轮', part });
    for (const words of ['液压马达定子凸轮', part.material, part.drawnBy, part.number]) expect(text).toContain(words);
    expect(warnings).toEqual([]);
    const odd = await printed({ ...PLATE, name: 'Cam \u{10FFFD}' });
    expect(odd.warnings.map(english)).toEqual([expect.stringContaining('U+10FFFD')]);
    expect(odd.text).toContain('U+10FFFD');
  });
});

test('the cut fonts have every character of the fonts that they were cut from', () => {
  const charactersIn = (folder, pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .flatMap((name) => openSync(`${folder}/${name}`).characterSet);
  const inPackage = (family, pattern) => charactersIn(`node_modules/@fontsource/${family}/files`, pattern);
  const kept = new Set([
    ...charactersIn('src/main/pdf/cut-fonts', /./),
    ...inPackage('noto-sans-kr', /korean-400.*woff$/),
  ]);
  const wanted = [...inPackage('noto-sans-sc', /sc-\d+-400.*woff$/), ...inPackage('unifont', /woff$/)];
  expect(wanted.length).toBeGreaterThan(65_000);
  expect(wanted.filter((code) => !kept.has(code))).toEqual([]);
});

test.each([400, 600])('a figure in weight %i is set as the shaper would set it', (weight) => {
  const whole = openSync(`node_modules/@fontsource/noto-sans/files/noto-sans-latin-${weight}-normal.woff`);
  const [{ font }] = new Lettering().runs('1', weight === 600);
  const set = ({ glyphs, positions, advanceWidth }) => [glyphs.map(({ id }) => id), positions, advanceWidth];
  const pairs = [...'0123456789.'].flatMap((one, _, signs) => signs.map((other) => one + other));
  for (const figure of [...pairs, ...pairs.map((pair) => `-${pair}`), '1234567.890'])
    expect(set(font.layout(figure)), figure).toEqual(set(whole.layout(figure)));
});

test('right-to-left words are set in their order, round a number that is not', () => {
  const runs = new Lettering().runs('A: אב (12) גד', false);
  expect(runs.map(({ text }) => text).join('|')).toBe('A: |גד| |(|12|)| |אב');
});

test('the paper and scale follow the size of the cam', () => {
  const sized = (baseRadius, options?) => {
    const motion = [{ law: 'dwell', span: 360 }];
    const design = parseDesign({
      cam: { kind: 'plate', baseRadius },
      follower: { tip: 'knife' },
      motion,
      part: { thickness: 2 },
    });
    const { paper, scale } = sheetOf(design, options);
    return `${paper} ${scale}`;
  };
  expect([4, 50, 100, 200].map((radius) => sized(radius))).toEqual(['A4 10:1', 'A4 1:1', 'A3 1:1', 'A3 1:2']);
  expect(sized(100, { paper: 'A4' })).toBe('A4 1:2');
  expect(() => sized(100, { paper: 'A4', scale: 1 })).toThrow('does not fit on A4 at 1:1');
});

test('long texts, many holes and many segments go on further pages, never off the paper', () => {
  const holes = Array.from({ length: 60 }, (_, index) => ({ radius: 30, angle: 6 * index, diameter: 1 + index / 100 }));
  const motion = Array.from({ length: 120 }, (_, index) => ({
    law: 'harmonic',
    span: 3,
    lift: index % 2 ? -0.01 : 0.01,
  }));
  const long = 'W'.repeat(200);
  const part = { holes, material: long, number: 'word '.repeat(40) };
  const sheet = sheetOf(
    parseDesign({ ...PLATE, name: long, notes: `${'Deburr all edges. '.repeat(400)}END`, motion, part }),
    { notes: true },
  );
  for (const page of sheet.pages) {
    const { left, bottom, right, top } = drawingBounds(page);
    expect([left, bottom + 4, sheet.width - right, sheet.height - top].map(Math.round)).toEqual([10, 10, 10, 10]);
  }
  const words = sheet.pages
    .flat()
    .flatMap(({ shapes }) => shapes.map((shape) => (shape.kind === 'text' ? shape.text : '')));
  for (const last of ['END', '1.5900', '357°']) expect(words.join(' ')).toContain(last);
});

test('any mixture of scripts and marks can be set, and letters that cannot be shaped are owned up to', async () => {
  const set = (words) => pdfOf({ ...blank, pages: [[inked('thin', lettered(20, 20, words, 3, { width: 50 }))]] });
  const blank = sheetOf(PLATE);
  const near = (first) => fc.integer({ min: first, max: first + 0x7f }).map((code) => String.fromCodePoint(code));
  const blocks = [0, 0x300, 0x580, 0x600, 0x900, 0x980, 0xb80, 0xc00, 0xe00, 0x1100, 0x2000, 0x3040, 0xfe00, 0x1f600];
  const words = fc.array(fc.constantFrom(...blocks).chain((first) => fc.string({ unit: near(first), maxLength: 6 })));
  await fc.assert(
    fc.asyncProperty(words, async (pieces) => (await set(pieces.join(''))).bytes.length > 500),
    { seed: 1, numRuns: 60 },
  );
  expect((await set('కామ్')).warnings.map(english)).toEqual([expect.stringContaining('U+0C15 U+0C3E')]);
});

test('a Chinese sheet has the figures of the English one, and no English words', () => {
  const loads = { inertia: 0.8, springRate: 4, preload: 90 };
  const part = { ...PLATE.part, tolerance: 0.015 };
  const warned = parseDesign({ ...PLATE, part, loads, limits: { pressureRise: 5 } });
  for (const design of [...PLATES, warned, parseDesign(barrelArm), parseDesign(barrelSlide)]) {
    const [plain, chinese] = ['en', 'zh'].map((language) =>
      sheetOf({ ...design, name: '凸轮' }, { language })
        .pages.flat()
        .flatMap(({ shapes }) => shapes.flatMap((shape) => (shape.kind === 'text' ? shape.text : [])))
        .join('\n'),
    );
    const figuresIn = (text) => text.match(/\d+\.\d+/g).sort();
    expect(figuresIn(chinese)).toEqual(figuresIn(plain));
    const ownWords = [design.part.material, design.part.number, design.part.drawnBy].join(' ');
    const words = chinese.match(/[a-z]{3,}/gi)?.filter((word) => !ownWords.includes(word));
    expect(words?.filter((word) => !/^(rpm|rad|MPa|letter|tabloid)$/i.test(word))).toEqual([]);
  }
});
