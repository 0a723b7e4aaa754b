import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../errors';
import { msg, type Value } from '../message/message';
import { quoted } from '../text';

const MAX_NESTING = 32;
const OPTIONS = { allowTrailingComma: true };

/** JSON as people type it, with comments and trailing commas; an error names its line, and no field may come twice. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF/, '');
  const open: Set<string>[] = [];
  const fail = (what: Value, line: number, column: number): never => {
    throw new InputError(
      msg('This is not valid JSON: {what} at line {line}, column {column}.', {
        what,
        line: line + 1,
        column: column + 1,
      }),
    );
  };
  const enter = (_offset: number, _length: number, line: number, column: number) => {
    if (open.push(new Set()) > MAX_NESTING)
      fail(msg('more than {depth} levels of nesting', { depth: MAX_NESTING }), line, column);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line, column) {
        const seen = open[open.length - 1];
        if (seen.has(name)) fail(msg('the field {name} comes a second time', { name: quoted(name) }), line, column);
        if (name === '__proto__') fail(msg('a field cannot be called __proto__'), line, column);
        seen.add(name);
      },
      onError(code, offset, _length, line, column) {
        const words = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        fail(offset >= text.length ? msg('the file ends too soon') : words, line, column);
      },
    },
    OPTIONS,
  );
  try {
    return JSON.parse(text);
  } catch {
    // The slower reader is needed only for comments and trailing commas.
    return parse(text, [], OPTIONS);
  }
}
