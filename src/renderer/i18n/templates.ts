export type Dictionary = Record<string, string>;
export type Values = Record<string, string | number>;

const PLACEHOLDER = /\{(\w+)\}/g;
/** Longer than any message of ours, so that matching stays quick whatever text arrives. */
const LONGEST_MESSAGE = 1000;

export const fill = (template: string, values: Values): string =>
  template.replace(PLACEHOLDER, (whole, name) => (Object.hasOwn(values, name) ? String(values[name]) : whole));

interface Template {
  /** The fixed text round the placeholders: one more than there are names. */
  words: string[];
  names: string[];
  translation: string;
}

function valuesIn(message: string, { words, names }: Template): Values | undefined {
  const last = words[names.length];
  if (!message.startsWith(words[0]) || !message.endsWith(last)) return undefined;
  const values: Values = {};
  let at = words[0].length;
  for (const [index, name] of names.entries()) {
    const next = words[index + 1];
    const end = index === names.length - 1 ? message.length - last.length : message.indexOf(next, at + 1);
    if (end < at) return undefined;
    values[name] = message.slice(at, end);
    at = end + next.length;
  }
  return values;
}

/** Translates a key of the dictionary, or a finished message that was made from one of its templates. */
export function translator(dictionary: Dictionary): (text: string) => string {
  const templates = Object.entries(dictionary)
    .map(([english, translation]): Template => {
      const parts = english.split(PLACEHOLDER);
      return { words: parts.filter((_, i) => i % 2 === 0), names: parts.filter((_, i) => i % 2 === 1), translation };
    })
    .filter(({ words, names }) => names.length > 0 && words.join('') !== '')
    // The template with the most fixed text is the one that was meant.
    .sort((a, b) => b.words.join('').length - a.words.join('').length);

  return function translate(text: string): string {
    if (Object.hasOwn(dictionary, text)) return dictionary[text];
    if (text.length > LONGEST_MESSAGE) return text;
    for (const template of templates) {
      const values = valuesIn(text, template);
      if (!values) continue;
      for (const name of template.names) values[name] = translate(String(values[name]));
      return fill(template.translation, values);
    }
    return text;
  };
}
