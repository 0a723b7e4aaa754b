import { create, type Font } from 'fontkit';

type Files = Record<string, () => Promise<string>>;

// The build takes these few files out of the font packages, each as a chunk that is read only when it is needed.
const alphabets: Files = import.meta.glob<string>(
  [
    '../../../node_modules/@fontsource/noto-sans/files/*-{latin,greek,cyrillic,vietnamese}*-{400,600}-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-arabic/files/*-arabic-arabic-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-bengali/files/*-bengali-bengali-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-devanagari/files/*-devanagari-devanagari-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-hebrew/files/*-hebrew-hebrew-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-tamil/files/*-tamil-tamil-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-thai/files/*-thai-thai-400-normal.woff',
  ],
  { query: '?inline', import: 'default', exhaustive: true },
);
const eastAsian: Files = import.meta.glob<string>(
  [
    '../../../node_modules/@fontsource/noto-sans-sc/files/noto-sans-sc-[0-9]*-400-normal.woff',
    '../../../node_modules/@fontsource/noto-sans-kr/files/*-korean-400-normal.woff',
  ],
  { query: '?inline', import: 'default', exhaustive: true },
);
const lastResort: Files = import.meta.glob<string>('../../../node_modules/@fontsource/unifont/files/*-normal.woff', {
  query: '?inline',
  import: 'default',
  exhaustive: true,
});

const loaders = { ...alphabets, ...eastAsian, ...lastResort };
const loaded = new Map<string, Font>();

async function fontIn(file: string): Promise<Font> {
  const known = loaded.get(file);
  if (known) return known;
  const address = await loaders[file]();
  const font = create(Buffer.from(address.slice(address.indexOf(',') + 1), 'base64')) as Font;
  loaded.set(file, font);
  return font;
}

const isBold = (file: string): boolean => file.includes('-600-');
const plainFirst = Object.keys(alphabets).sort((a, b) => Number(/latin-\d/.test(b)) - Number(/latin-\d/.test(a)));
// The Chinese font comes in slices, the commonest characters in the last; the Korean one sorts after them all.
const commonFirst = Object.keys(eastAsian).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));

/** Unifont has a glyph for nearly everything, but cannot join letters or place marks. */
const NEEDS_SHAPING = /[\p{M}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Phags_Pa}\p{sc=Mandaic}]/u;

/** The first font that has the whole of one character, marks and all. */
export async function fontFor(character: string, bold: boolean): Promise<Font | undefined> {
  const codes = [...character.replace(/\p{DI}/gu, '')].map((sign) => sign.codePointAt(0) ?? 0);
  const files = [
    ...(bold ? plainFirst.filter(isBold) : []),
    ...plainFirst.filter((file) => !isBold(file)),
    ...commonFirst,
    ...(NEEDS_SHAPING.test(character) ? [] : Object.keys(lastResort)),
  ];
  for (const file of files) {
    const font = await fontIn(file);
    if (codes.every((code) => font.hasGlyphForCodePoint(code))) return font;
  }
  return undefined;
}
