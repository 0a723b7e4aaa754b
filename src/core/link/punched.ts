import { InputError } from '../errors';

const MAX_CHARACTERS = 1 << 26;

/** Gathers the program from what a control punches out: no parity bits, tape codes or padding, and LF endings. */
export class PunchedTape {
  lines = 0;
  /** The closing % has come. */
  closed = false;
  /** The first line with a character that no program has: the sign of noise, or of wrong serial settings. */
  garbledAt: number | undefined;
  /** Something came before any %. */
  stray = false;
  private done = '';
  private line = '';

  /** With `framed`, nothing counts before the first %. */
  constructor(private readonly framed: boolean) {}

  get begun(): boolean {
    return this.done !== '' || this.line !== '';
  }

  get text(): string {
    return this.line === '' ? this.done : `${this.done}${this.line}\n`;
  }

  add(bytes: string): void {
    for (let at = 0; at < bytes.length && !this.closed; at++) {
      const code = bytes.charCodeAt(at) & 0x7f;
      const character = String.fromCharCode(code);
      if (code === 0 || code === 0x1a || (code >= 0x11 && code <= 0x14)) continue;
      if (character === '\n' || character === '\r') this.endLine();
      else if (this.framed && !this.begun && character !== '%') this.stray = true;
      else if (character === '%' && this.line === '' && this.lines > 1) {
        this.line = '%';
        this.endLine();
        this.closed = true;
      } else if ((code < 0x20 && character !== '\t') || code === 0x7f) this.garbledAt ??= this.lines + 1;
      else this.line += character;
    }
    if (this.done.length + this.line.length > MAX_CHARACTERS) throw new InputError('The program is larger than 64 MB.');
  }

  private endLine(): void {
    if (this.line === '') return;
    [this.done, this.line] = [`${this.done}${this.line}\n`, ''];
    this.lines++;
  }
}
