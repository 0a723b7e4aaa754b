import type * as z from 'zod';
import { InputError } from './errors';
import { nearestWord, quoted } from './text';

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of fields in braces',
};

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'a set of fields' : String(value);
}

function oneOf(value: unknown, choices: readonly unknown[]): string {
  const words = choices.filter((choice) => choice !== undefined).map(String);
  if (typeof value === 'string' && words.includes(value)) return `must be ${value}, without quotes.`;
  const guess = typeof value === 'string' && nearestWord(value, words);
  const given = value === undefined ? 'is missing' : `cannot be ${shown(value)}`;
  return guess ? `${given}; did you mean "${guess}"?` : `${given}; it may be ${words.join(', ')}.`;
}

function bound(origin: string, relation: string, limit: number | bigint, input: unknown): string {
  if (origin === 'array') return `must have ${relation} ${limit} ${limit === 1 ? 'entry' : 'entries'}.`;
  if (origin === 'string') return `must have ${relation} ${limit} ${limit === 1 ? 'character' : 'characters'}.`;
  return `must be ${relation} ${limit}, not ${shown(input)}.`;
}

/** What is wrong, worded to follow the field's name. */
const complaint: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is missing.';
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${shown(issue.input)}.`;
    case 'too_small':
      return bound(issue.origin, issue.inclusive === false ? 'more than' : 'at least', issue.minimum, issue.input);
    case 'too_big':
      return bound(issue.origin, issue.inclusive === false ? 'less than' : 'at most', issue.maximum, issue.input);
    case 'invalid_value':
      return oneOf(issue.input, issue.values);
    case 'unrecognized_keys': {
      const guess = nearestWord(issue.keys[0], Object.keys((issue.inst as z.ZodObject).shape));
      return `has no field ${quoted(issue.keys[0])}${guess ? `; did you mean "${guess}"?` : '.'}`;
    }
    case 'invalid_union': {
      if (!issue.discriminator) return 'is not in a form that it can take.';
      const choices = (issue.inst as z.ZodDiscriminatedUnion)._zod.propValues[issue.discriminator];
      return oneOf((issue.input as Record<string, unknown>)[issue.discriminator], [...choices]);
    }
    default:
      return 'is not valid.';
  }
};

/** `motion.2.span` as people count it: `motion #3 span`. */
const spoken = (path: readonly PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'number' ? ` #${key + 1} ` : `.${String(key)}`))
    .join('')
    .replace(/^\.|(?<= )[. ]| $/g, '');

/** Compiling a parser would need eval, which the window forbids; a list of a million faults would need a gigabyte. */
const PARSING = { error: complaint, jitless: true, abortEarly: true };

/** A misspelt field is first noticed as a missing one, and the spelling is the better clue. */
function misspelling(whole: unknown, path: readonly PropertyKey[]): string | undefined {
  const owner = path
    .slice(0, -1)
    .reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], whole);
  const name = path.at(-1);
  if (typeof name !== 'string' || typeof owner !== 'object' || owner === null || name in owner) return undefined;
  const slip = name.length > 3 && nearestWord(name, Object.keys(owner));
  return slip ? `has no field ${quoted(slip)}; did you mean "${name}"?` : undefined;
}

/** `value` as the schema makes it, or an InputError that names the first field at fault. `subject` names the whole. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value, PARSING);
  if (result.success) return result.data;
  const [first] = result.error.issues;
  const slip = misspelling(value, first.path);
  const path = slip ? first.path.slice(0, -1) : first.path;
  throw new InputError(`${spoken(path) || subject} ${slip ?? first.message}`, path.join('.'));
}
