import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { layoutOf } from './figures';
import { subsetOf } from './subset';

// The build copies these few files out of the font packages, and gives the path of each copy.
const alphabets = import.meta.glob<string>(
  [
    '../../../node_modules/@fontsource/noto-sans/files/*-{latin,greek,cyrillic,vietnamese}*-{400,600}-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-arabic/files/*-arabic-arabic-400-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-bengali/files/*-bengali-bengali-400-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-devanagari/files/*-devanagari-devanagari-400-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-hebrew/files/*-hebrew-hebrew-400-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-tamil/files/*-tamil-tamil-400-normal.woff2',
    '../../../node_modules/@fontsource/noto-sans-thai/files/*-thai-thai-400-normal.woff2',
  ],
  { query: '?asset', eager: true, import: 'default', exhaustive: true },
);
const korean = import.meta.glob<string>(
  '../../../node_modules/@fontsource/noto-sans-kr/files/*-korean-400-normal.woff2',
  {
    query: '?asset',
    eager: true,
    import: 'default',
    exhaustive: true,
  },
);
// scripts/cut-fonts.py makes these.
const chinese = import.meta.glob<string>('./cut-fonts/noto*.woff2', {
  query: '?asset',
  eager: true,
  import: 'default',
});
const lastResort = import.meta.glob<string>('./cut-fonts/unifont*.woff2', {
  query: '?asset',
  eager: true,
  import: 'default',
});

const paths = { ...alphabets, ...chinese, ...korean, ...lastResort };
const loaded = new Map<string, Font>();

function fontIn(file: string): Font {
  const known = loaded.get(file);
  if (known) return known;
  const font = create(readFileSync(paths[file])) as Font;
  font.createSubset = () => subsetOf(font);
  font.layout = layoutOf(font);
  loaded.set(file, font);
  return font;
}

const isBold = (file: string): boolean => file.includes('-600-');
const plainFirst = Object.keys(alphabets).sort((a, b) => Number(/latin-\d/.test(b)) - Number(/latin-\d/.test(a)));

/** Unifont has a glyph for nearly everything, but cannot join letters or place marks. */
const NEEDS_SHAPING = /[\p{M}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Phags_Pa}\p{sc=Mandaic}]/u;

/** The first font that has the whole of one character, marks and all. */
export function fontFor(character: string, bold: boolean): Font | undefined {
  const codes = [...character.replace(/\p{DI}/gu, '')].map((sign) => sign.codePointAt(0) ?? 0);
  const files = [
    ...(bold ? plainFirst.filter(isBold) : []),
    ...plainFirst.filter((file) => !isBold(file)),
    // The common characters sort before the rare ones.
    ...Object.keys(chinese).sort(),
    ...Object.keys(korean),
    ...(NEEDS_SHAPING.test(character) ? [] : Object.keys(lastResort)),
  ];
  const found = files.find((file) => codes.every((code) => fontIn(file).hasGlyphForCodePoint(code)));
  return found ? fontIn(found) : undefined;
}
