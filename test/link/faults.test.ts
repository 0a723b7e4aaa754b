import { beforeEach, expect, test } from 'vitest';
import { serial8N1 } from '../../src/core/link/serial';
import { english } from '../../src/core/message/message';
import { grblJob } from '../../src/main/link/drivers/grbl/driver';
import { SimulatedGrbl } from '../../src/main/link/drivers/grbl/simulator';
import { SimulatedControl, SimulatedXmodem } from '../../src/main/link/drivers/tape/simulator';
import { useQuickClock } from '../support/clock';
import { faultyRun, seeded } from '../support/faults';
import { moves, sendJob, tapeOf } from '../support/mills';

const JOBS = 200;
beforeEach(useQuickClock);

/** Each job arrives exactly, or ends with a true beginning of it delivered and a line within `slack` of that named. */
async function judge(trial, slack: [behind: number, ahead: number]) {
  const outcomes = { done: 0, stopped: 0, failed: 0 };
  for (let seed = 1; seed <= JOBS; seed++) {
    const { state, mishap, sent, got, arrived } = await trial(seeded(seed));
    const story = `seed ${seed}, ${mishap}: ${english(state.message)}`;
    outcomes[state.outcome]++;
    if (!mishap) expect(state.outcome, story).toBe('done');
    expect(english(state.message), story).not.toContain('fault in Camwright');
    expect(got, story).toBe(state.outcome === 'done' ? sent : sent.slice(0, got.length));
    if (state.outcome === 'done') continue;
    if (state.reached > 0) expect(english(state.message), story).toContain(`line ${state.reached}`);
    expect(state.reached, story).toBeGreaterThanOrEqual(arrived - slack[0]);
    // Until DSR is next looked at, a control that has gone cannot be told from one that is reading.
    expect(state.reached, story).toBeLessThanOrEqual(arrived + (mishap === 'silence' ? 20 : slack[1]));
  }
  for (const count of Object.values(outcomes)) expect(count).toBeGreaterThan(JOBS / 20);
}

const reset = { reset: (machine) => machine.reset() };
const lineCount = (text) => text.split('\n').length - 1;

test.each(['fanuc', 'haas'])('%s under DC1 and DC3', (control) =>
  judge(
    async (random) => {
      const sent = tapeOf(moves(random.whole(5, 25)));
      const holds = {
        holdEvery: () => random.whole(20, 300),
        holdMs: () => random.between(5, 300),
        stop: random.pick(['\x13', '\x93']),
      };
      const job = await sendJob(sent, { control, baud: 9600, lineEnding: 'lf', holdLimit: 30 });
      const create = (wire) => new SimulatedControl(wire, holds);
      const run = await faultyRun({ random, job, create, spanMs: 1200, lateMs: 1, mishaps: reset });
      const got = run.machine.view().text;
      expect(Math.max(0, ...run.machine.overruns) <= 10 || run.mishap === 'noise').toBe(true);
      return { ...run, sent, got, arrived: lineCount(got) };
    },
    [1, 2],
  ),
);

test('XMODEM', () =>
  judge(
    async (random) => {
      const text = tapeOf(moves(random.whole(5, 60)));
      const job = await sendJob(text, { control: 'haas', xmodem: true, lineEnding: 'lf', holdLimit: 30, baud: 19_200 });
      const create = (wire) => new SimulatedXmodem(wire, { holdMs: () => random.between(0, 200) });
      const run = await faultyRun({ random, job, create, spanMs: 1500, lateMs: 200, mishaps: reset });
      const got = run.machine.view().text;
      return { ...run, sent: `${text}\n`, got, arrived: lineCount(got) };
    },
    [14, 0],
  ));

test('Grbl', () =>
  judge(
    async (random) => {
      const blocks = ['G21G90G1F3000', ...moves(random.whole(5, 60)).map((text) => text.replaceAll(' ', ''))];
      const lines = () => blocks.map((text, index) => ({ line: index + 1, text }));
      const job = grblJob({ kind: 'send', title: 'trial', total: blocks.length, serial: serial8N1(115_200), lines });
      const ran = [];
      const create = (wire) =>
        new SimulatedGrbl(wire, { speed: 4, onBlock: (text) => text === 'G4P0' || ran.push(text) });
      const mishaps = { ...reset, limit: (machine) => machine.alarm(1) };
      const run = await faultyRun({ random, job, create, spanMs: 1000, lateMs: 100, mishaps });
      expect(run.machine.fullest).toBeLessThanOrEqual(128);
      if (run.state.outcome !== 'failed') expect(run.machine.moving).toBe(false);
      if (run.mishap === 'stop') expect(run.machine.mode).toBe('Idle');
      return { ...run, sent: blocks.join('\n'), got: ran.join('\n'), arrived: ran.length };
    },
    [12, 0],
  ));
