import { InputError, Refusal } from '../errors';
import { AXES } from '../machining/reader/move';
import type { Block, GcodeReader } from '../machining/reader/reader';
import { DRILLING, type ModalState } from '../machining/reader/state';
import { degrees, fixed, MM_PER } from '../units';
import { blockFor, codeOf, type Outgoing, trimmed } from './blocks';
import { readerFor } from './preflight';
import type { MillProfile } from './profile';

/** How a program is taken up again. All of it is shown for approval. */
export interface Restart {
  /** Earlier than was asked for, where the control's state there cannot be rebuilt. */
  line: number;
  /** Blocks that go first. */
  approach: string[];
  /** The first move, where it leans on a G0 to G3 that was given before the restart. */
  amended?: Outgoing;
  notes: string[];
}

/** Local origins, rotation, scaling, mirrors, polar words, modal macros, extra offsets and probed tool lengths. */
const LASTING = [16, 43.1, 43.4, 44, 51, 51.1, 52, 54.1, 66, 68, 68.2, 92, 101, 107, 154, 234, 254];
const HAAS_OFFSETS = Array.from({ length: 20 }, (_, index) => 110 + index);
/** Modes that move nothing, so the reader does not keep them: a cycle's return, exact stop, coolant through the spindle. */
const QUIET_MODES = [
  ['G98', 'G99'],
  ['G61', 'G64'],
  ['M88', 'M89'],
];
const CALL = /M0*(9[78]|198)(?!\d)|G0*65(?![\d.])/;
const OTHER_CYCLES = [74, 76, 77, 84, 86, 87, 88, 89];
const SPIN_UP_SECONDS = 3;
const PLUNGE_FEED = 100;

const hasCode = ({ words }: Block, codes: number[]) => words.some((w) => w.letter === 'G' && codes.includes(w.value));

/** All that an approach is built from. */
interface Start {
  line: number;
  state: ModalState;
  plunge: number | undefined;
  /** The last word of each of QUIET_MODES, and the last D. */
  kept: Record<string, string>;
}

/** Reads a program a line at a time, and keeps the last line up to `from` whose state can be rebuilt. */
export class RestartPlanner {
  private readonly reader: GcodeReader;
  private line = 0;
  private start: Start | undefined;
  private firstMove: { line: number; text: string; stated: boolean } | undefined;
  /** Whether the first move of Z after the start comes with, or after, a G43 of its own. */
  private restatesLength: boolean | undefined;
  private inCycle = false;
  /** Axes that have moved by amounts, or from places, that the text does not tell. */
  private readonly unsure = new Set<string>();
  /** Axes that a subprogram may have moved, and that have not been given since. */
  private readonly called = new Set<string>();
  private kept: Start['kept'] = {};
  private plunge: number | undefined;
  private top = Number.NEGATIVE_INFINITY;
  private number: string | undefined;
  private obstacle: string | undefined;
  private skipped: number | undefined;
  private optional: number | undefined;

  constructor(
    private readonly profile: MillProfile,
    private readonly from: number,
    private readonly clearance?: number,
  ) {
    if (profile.control === 'other') throw new InputError('A restart needs a control whose language is known.');
    this.reader = readerFor(profile);
  }

  read(written: string): void {
    const { state } = this.reader;
    const placed = this.unsure.size + this.called.size === 0;
    const plain = state.side === 40 && !this.inCycle && !DRILLING.includes(state.motion ?? 0) && placed;
    if (++this.line <= this.from && plain && !state.ended) {
      this.start = { line: this.line, state: { ...state }, plunge: this.plunge, kept: this.kept };
      [this.firstMove, this.restatesLength] = [undefined, undefined];
    }
    if (this.line === this.from && state.ended) this.obstacle ??= `The program has ended before line ${this.from}.`;
    const text = blockFor(this.profile.control, written);
    const block = this.reader.read(text);
    this.top = Math.max(this.top, state.position.z ?? this.top);
    const stated = hasCode(block, [0, 1, 2, 3, 80, ...DRILLING, ...OTHER_CYCLES]);
    const leans = /[XYZABCIJK]/.test(codeOf(text)) && !hasCode(block, [4, 10, 28, 30, 52, 65, 92]);
    if (stated || leans) this.firstMove ??= { line: this.line, text, stated };
    if (hasCode(block, [43, 49])) this.restatesLength ??= true;
    else if (block.words.some(({ letter }) => letter === 'Z') && !hasCode(block, [28, 30, 53]))
      this.restatesLength ??= false;
    if (this.line >= this.from) return;
    // What stands before the opening % is no part of the program.
    if (trimmed(written)[0] === '%') this.skipped = undefined;
    this.keepModes(block);
    this.pass(block, text);
  }

  finish(): Restart {
    const { start, firstMove, from } = this;
    if (from > this.line || !start) throw new InputError(`There is no line ${from}: the program has ${this.line}.`);
    if (this.obstacle) throw new Refusal(this.obstacle);
    const { state, line } = start;
    // A G43 with no Z moves the tool by its whole length, so it can be given only with a height.
    if (state.position.z === undefined && state.lengthRegister !== undefined && this.restatesLength === false) {
      throw new Refusal(
        `The tool's length cannot be set again at line ${line}. Restart at its G43, or where Z is known.`,
      );
    }
    const notes = [
      line < from &&
        `Line ${from} is inside cutter compensation, a cycle or moves of unknown length, so the restart is at line ${line}.`,
      this.skipped &&
        this.skipped < line &&
        `Blocks such as line ${this.skipped} are not understood here, and are not repeated.`,
      this.optional &&
        this.optional < line &&
        `Blocks that begin with /, such as line ${this.optional}, are taken to have run: block skip must be off.`,
      state.position.z === undefined &&
        'The height of the tool is not known at this line, so the approach does not come down.',
      state.spindle === 5 && 'The spindle is stopped at this line, so the approach does not start it.',
    ].filter((note) => typeof note === 'string');
    const needsCode = firstMove && !firstMove.stated && state.motion !== undefined && state.motion <= 3;
    const amended = needsCode
      ? { line: firstMove.line, text: firstMove.text.replace(/^\/?(N\d+\s*)?/, `$&G${state.motion} `) }
      : undefined;
    return { line, approach: line > 1 ? this.approach(start) : [], amended, notes };
  }

  private keepModes({ words }: Block): void {
    for (const { letter, value } of words) {
      if (!'DGM'.includes(letter)) continue;
      const word = letter + value;
      const group = letter === 'D' ? 'D' : QUIET_MODES.find((modes) => modes.includes(word))?.[0];
      if (group && this.kept[group] !== word) this.kept = { ...this.kept, [group]: word };
    }
  }

  private pass(block: Block, text: string): void {
    const { position, incremental } = this.reader.state;
    const code = codeOf(text);
    if (block.words[0]?.letter === 'O') this.number ??= text;
    if (
      hasCode(block, LASTING) ||
      hasCode(block, HAAS_OFFSETS) ||
      block.words.some(({ letter, value }) => 'BCUVW'.includes(letter) && value !== 0)
    ) {
      this.obstacle ??= `Line ${block.line} changes the coordinates or moves an axis in a way that a restart cannot rebuild.`;
    }
    if (hasCode(block, [0, 1, 2, 3, 80])) this.inCycle = false;
    if (hasCode(block, OTHER_CYCLES)) this.inCycle = true;
    if (block.unfollowed) this.skipped ??= block.line;
    if (block.optional && this.profile.control !== 'grbl') this.optional ??= block.line;
    const homes = block.moves.some(({ kind }) => kind === 'home') || hasCode(block, [4, 10]);
    for (const axis of AXES) {
      const named = new RegExp(`${axis}\\s*[-+#[.\\d]`, 'i').test(code);
      if (position[axis] !== undefined || (named && homes)) this.unsure.delete(axis);
      else if (named) this.unsure.add(axis);
      if (named && (homes || !incremental) && !hasCode(block, [4, 10])) this.called.delete(axis);
    }
    if (CALL.test(code)) for (const axis of 'xyz') this.called.add(axis);
    for (const { kind, from, to, feed, inverseTime } of block.moves) {
      const sinks = (to.z ?? 0) < (from.z ?? 0) && to.x === from.x && to.y === from.y;
      if (kind === 'feed' && sinks && !inverseTime && feed > 0) this.plunge = feed;
    }
  }

  /** Up, tool and spindle, across, then down at a feed: never a slanting move through the part. */
  private approach({ state, plunge, kept }: Start): string[] {
    const { position, units, tool, spindle, speed, lengthRegister, feedMode } = state;
    const grbl = this.profile.control === 'grbl';
    const number = (mm: number) =>
      fixed(mm / MM_PER[units ?? 'mm'], units === 'in' ? 5 - Number(!grbl) : 4 - Number(!grbl));
    const word = (letter: string, mm: number | undefined) => mm !== undefined && `${letter}${number(mm)}`;
    const block = (...words: unknown[]) => words.filter((each) => typeof each === 'string').join(' ');
    const height = this.safeHeight(position.z);
    const across = block(
      word('X', position.x),
      word('Y', position.y),
      position.a !== undefined && `A${fixed(degrees(position.a), 3)}`,
    );
    const down = plunge ?? (feedMode === 94 && state.feed > 0 ? Math.min(state.feed, PLUNGE_FEED) : PLUNGE_FEED);
    const offset = lengthRegister !== undefined && `G43 H${lengthRegister}`;
    const modes = block(
      state.plane !== 17 && `G${state.plane}`,
      state.incremental && 'G91',
      feedMode !== 94 && `G${feedMode}`,
      kept.G98,
      kept.G61,
      kept.D,
      feedMode !== 93 && state.feed > 0 && word('F', state.feed),
    );
    const blocks = [
      this.number,
      block(
        units && (units === 'in' ? 'G20' : 'G21'),
        'G17 G40 G80 G90 G94',
        state.workOffset && `G${state.workOffset}`,
      ),
      ...(grbl ? [height !== undefined && `G0 ${word('Z', height)}`] : ['G91 G28 Z0.', 'G90']),
      !grbl && tool !== undefined && `T${tool} M6`,
      !grbl && state.nextTool !== tool && `T${state.nextTool}`,
      block(speed !== undefined && `S${speed}`, spindle !== 5 && `M${spindle}`),
      spindle !== 5 && `G4 ${grbl ? `P${SPIN_UP_SECONDS}` : `P${1000 * SPIN_UP_SECONDS}`}`,
      across && `G0 ${across}`,
      !grbl && height !== undefined && block('G0', offset, word('Z', height)),
      state.mist && 'M7',
      state.flood && 'M8',
      kept.M88 === 'M88' && spindle !== 5 && 'M88',
      position.z !== undefined && position.z !== height && `G1 ${word('Z', position.z)} ${word('F', down)}`,
      modes,
    ];
    return blocks.filter((text): text is string => typeof text === 'string' && text !== '');
  }

  /** Undefined where the tool is to stay up, at a height that the program has not given. */
  private safeHeight(z: number | undefined): number | undefined {
    if (z === undefined)
      return this.profile.control === 'grbl' ? (this.clearance ?? (this.top > 0 ? this.top : undefined)) : undefined;
    const height = this.clearance ?? this.top;
    if (height < z || (this.clearance === undefined && height <= 0)) {
      throw new Refusal(
        'No height is known at which the tool is clear of the work. Give a clearance above the restart.',
      );
    }
    return height;
  }
}
