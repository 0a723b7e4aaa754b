import { produce } from 'immer';
import { useSyncExternalStore } from 'react';
import type { ZodType } from 'zod';
import { createStore, useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import reference from '../../../resources/examples/reference.json';
import type { CamKindName } from '../../core/cams/schema';
import { parseDesign } from '../../core/design/parse';
import { type Design, designSchema } from '../../core/design/schema';
import { InputError, ifSound } from '../../core/errors';
import type { Message } from '../../core/message/message';
import { clamp } from '../../core/numbers';
import { axisDesign, withAxisDesign } from '../../core/shaft/axis-design';
import { isShaft, type ProjectFile, parseProject, parseShaft, type ShaftFile } from '../../core/shaft/file';
import { phaseSchema } from '../../core/shaft/settings';
import type { Units } from '../../core/units';
import { validate } from '../../core/validate';
import { assess } from './assess';
import { catchUp, catchUpSoon, usePace, verdictOf } from './pace';

const MAX_UNDO_STEPS = 500;

/** The project at one time, and the place of the axis that was open. A design is its own axis 0. */
interface Step {
  file: ProjectFile;
  axis: number;
}

interface DesignState extends Step {
  /** That of the open axis, as the user has it. Every field is valid, but together they may make no mechanism. */
  design: Design;
  /** The latest design that did make one. */
  good: Design;
  /** Why `design` makes none. */
  fault?: InputError;
  past: Step[];
  future: Step[];
  /** Goes up whenever the design is replaced and not edited. What was being typed over the old one is then void. */
  replacements: number;
}

/** Without the example's notes, which would soon describe another cam. */
export const FIRST_DESIGN = parseDesign({ ...reference, notes: undefined });

const store = createStore<DesignState>(() => ({
  file: FIRST_DESIGN,
  axis: 0,
  design: FIRST_DESIGN,
  good: FIRST_DESIGN,
  past: [],
  future: [],
  replacements: 0,
}));

const panels = new Set<() => void>();
const tellPanels = () => {
  for (const tell of panels) tell();
};
function watchAsPanel(onChange: () => void): () => void {
  panels.add(onChange);
  return () => panels.delete(onChange);
}

/** What a panel's marks and colours stand for. */
const marksOf = ({ axis, fault, good }: DesignState): string =>
  `${axis} ${fault?.field} ${!fault} ${verdictOf(assess(good).problems)}`;

let verdict = '';
usePace.subscribe(tellPanels);
store.subscribe((state) => {
  if (!usePace.getState().dragging) return tellPanels();
  // No panel may go on showing a tick beside what has just gone wrong.
  const before = verdict;
  verdict = marksOf(state);
  if (verdict === before) catchUpSoon();
  else catchUp();
});

/** For panels, which follow a drag at the pace of `state/pace`. What it gives is never out of date. */
export const useDesignState = Object.assign(
  <Part>(select: (state: DesignState) => Part): Part =>
    useSyncExternalStore(watchAsPanel, () => select(store.getState())),
  store,
);

/** For the views that follow a drag in every frame. */
export const useLiveState = <Part>(select: (state: DesignState) => Part): Part => useStore(store, select);

/** The design as typed: what fields show. */
export const useDesign = (): Design => useDesignState((state) => state.design);
/** The latest design that can be built: what views draw. */
export const useGoodDesign = (): Design => useDesignState((state) => state.good);
/** Set while the design cannot be built. Nothing should be cut, plotted or exported then. */
export const useFault = (): InputError | undefined => useDesignState((state) => state.fault);
export const useUnits = (): Units => useDesignState((state) => state.design.units);
export const currentDesign = (): Design => useDesignState.getState().design;
/** All that is saved: a design, or a shaft. */
export const useProjectFile = (): ProjectFile => useDesignState((state) => state.file);
export const currentFile = (): ProjectFile => useDesignState.getState().file;
/** Undefined where the project is no shaft. */
export const axisNameOf = ({ file, axis }: Step): string | undefined =>
  isShaft(file) ? file.axes[axis].name : undefined;
export const useAxisName = (): string | undefined => useDesignState(axisNameOf);
export const axisPhaseOf = ({ file, axis }: Step): number => (isShaft(file) ? file.axes[axis].phase : 0);
export const useAxisPhase = (): number => useDesignState(axisPhaseOf);

/** The latest good cam, for a panel of that `kind`. Just after a switch of kind, it may still be of the other. */
export function useAssessed<Built, Report>(kind: CamKindName): { cam: Built; report: Report } | undefined {
  const design = useGoodDesign();
  const { assessed } = assess(design);
  return assessed && design.cam.kind === kind
    ? { cam: assessed.cam as Built, report: assessed.report() as Report }
    : undefined;
}

const axisCount = (file: ProjectFile): number => (isShaft(file) ? file.axes.length : 1);

function show({ file, axis: wanted }: Step, past: Step[], future: Step[]): void {
  const before = useDesignState.getState();
  const axis = clamp(wanted, 0, axisCount(file) - 1);
  const design = isShaft(file) ? axisDesign(file, axis) : file;
  const { fault } = assess(design);
  // One axis's cam never stands in for another's.
  const good = fault && axisNameOf({ file, axis }) === axisNameOf(before) ? before.good : design;
  useDesignState.setState({ file, axis, design, good, fault, past, future });
}

/** The file from which the gesture under way, if there is one, set out. */
let gestureStart: ProjectFile | undefined;

/** Edits from here to `endGesture` are one step to undo: a drag, or the typing of one number. */
export function beginGesture(): void {
  gestureStart = currentFile();
}

export function endGesture(): void {
  gestureStart = undefined;
}

const fits = (schema: ZodType | undefined, value: unknown): boolean =>
  !!schema && !!ifSound(() => [validate(schema, value, 'The design')]);

/** The quick way through a drag, where nearly every change is sound. It does not say what is wrong with one that is not. */
const soundlyChanged = (next: Design, before: Design): boolean =>
  (Object.keys({ ...before, ...next }) as (keyof Design)[]).every(
    (key) => next[key] === before[key] || fits(designSchema.shape[key], next[key]),
  );

/** Parts that have not changed were checked before, and may be long tables. */
function checkChanges(next: Design, before: Design): void {
  if (soundlyChanged(next, before)) return;
  const changes = Object.entries(next).filter(([key, value]) => value !== before[key as keyof Design]);
  parseDesign({ motion: FIRST_DESIGN.motion, ...Object.fromEntries(changes) });
}

/** Whether all that has changed is some axes, each of which is sound and keeps its name: so it is in a drag. */
function soundlyRetimed({ axes, ...rest }: ShaftFile, before: ShaftFile): boolean {
  if (!shallow({ ...rest, axes: before.axes }, before) || axes.length !== before.axes.length) return false;
  return axes.every((axis, index) => {
    const [{ name, phase, design }, was] = [axis, before.axes[index]];
    return axis === was || (name === was.name && fits(phaseSchema, phase) && soundlyChanged(design, was.design));
  });
}

function checkShaftChanges(next: ShaftFile, before: ProjectFile): void {
  if (isShaft(before) && soundlyRetimed(next, before)) return;
  const known = new Set(isShaft(before) ? before.axes.map(({ design }) => design) : []);
  const design = { motion: FIRST_DESIGN.motion };
  parseShaft({ ...next, axes: next.axes.map((axis) => (known.has(axis.design) ? { ...axis, design } : axis)) });
}

/** One step to undo, unless it is part of a gesture. `work` throws an InputError to refuse. */
function change(work: (state: DesignState) => Step): Message | undefined {
  const state = useDesignState.getState();
  const { file, axis, past } = state;
  let next: Step;
  try {
    next = work(state);
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
  if (next.file === file) return undefined;
  const continues = gestureStart !== undefined && past.at(-1)?.file === gestureStart;
  if (gestureStart && !continues) gestureStart = file;
  // A drag on the timing chart opens the axis that it moves, and that is the one to show when it is undone.
  const back = axisCount(next.file) === axisCount(file) ? stepTo(file, next) : { file, axis };
  show(next, continues ? past : [...past.slice(1 - MAX_UNDO_STEPS), back], []);
  return undefined;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a recipe that mutates its draft returns nothing.
type Recipe<Value> = (draft: Value) => Value | void;

/**
 * Changes the design, by mutating the draft or returning another. A change that the file format refuses is not
 * made, and the reason is returned; fields show it when their `onChange` passes it on.
 */
export const edit = (recipe: Recipe<Design>): Message | undefined =>
  change(({ file, axis, design }) => {
    const next = produce(design, recipe);
    if (next === design) return { file, axis };
    checkChanges(next, design);
    return { file: isShaft(file) ? withAxisDesign(file, axis, next) : next, axis };
  });

/** The axis of the same name in another file, or else the one in the same place. */
function stepTo(file: ProjectFile, before: Step): Step {
  const namesake = isShaft(file) ? file.axes.findIndex(({ name }) => name === axisNameOf(before)) : -1;
  return { file, axis: namesake < 0 ? before.axis : namesake };
}

/** As `edit`, for the whole project. `open` is the axis to show afterwards. */
export const editProject = (recipe: Recipe<ProjectFile>, open?: number): Message | undefined =>
  change((state) => {
    const file = produce(state.file, recipe);
    if (file === state.file) return state;
    if (isShaft(file)) checkShaftChanges(file, state.file);
    else parseDesign(file);
    return open === undefined ? stepTo(file, state) : { file, axis: open };
  });

/** As `editProject`, for a project that is a shaft. */
export const editShaft = (recipe: Recipe<ShaftFile>, open?: number): Message | undefined =>
  editProject((file) => (isShaft(file) ? recipe(file) : file), open);

/** Sets the field at a path such as `cam.baseRadius`; `undefined` removes it. */
export function setField(path: string, value: unknown): Message | undefined {
  const keys = path.split('.');
  const last = keys.pop() as string;
  return edit((draft) => {
    let parent = draft as Record<string, unknown>;
    for (const key of keys) {
      parent[key] ??= {};
      parent = parent[key] as Record<string, unknown>;
    }
    if (value === undefined) delete parent[last];
    else parent[last] = value;
  });
}

/** Puts in what has been worked out for the open design, such as a solution. That is no step to undo. */
export function complete(design: Design): void {
  const { file, axis, past, future } = useDesignState.getState();
  show({ file: isShaft(file) ? withAxisDesign(file, axis, design) : design, axis }, past, future);
}

function replace(step: Step, past: Step[], future: Step[]): void {
  gestureStart &&= step.file;
  show(step, past, future);
  useDesignState.setState(({ replacements }) => ({ replacements: replacements + 1 }));
}

/** Makes this axis the one that is designed, cut, plotted and exported. That is no change to the project. */
export function openAxis(index: number): void {
  const { file, axis, past, future } = useDesignState.getState();
  if (index !== axis) replace({ file, axis: index }, past, future);
}

/** It opens the axis on which the change was made, so that nothing is undone out of sight. */
export function undo(): void {
  const { file, past, future } = useDesignState.getState();
  const last = past.at(-1);
  if (last) replace(last, past.slice(0, -1), [stepTo(file, last), ...future]);
}

export function redo(): void {
  const { file, past, future } = useDesignState.getState();
  if (future.length > 0) replace(future[0], [...past, stepTo(file, future[0])], future.slice(1));
}

/** The last file that came from outside. */
let takenOver: ProjectFile | undefined;

/** Shows a change that was made elsewhere. A run of them is one step to undo, and a new name is none. */
export function takeOver(next: ProjectFile): 'renamed' | 'changed' {
  const { file, axis, past, future } = useDesignState.getState();
  const named = (step: Step): Step => ({ ...step, file: { ...step.file, name: next.name } });
  const renamed = JSON.stringify(parseProject({ ...file, name: next.name })) === JSON.stringify(next);
  const step = stepTo(next, { file, axis });
  if (renamed) replace(step, past.map(named), future.map(named));
  else replace(step, file === takenOver ? past : [...past, { file, axis }], []);
  takenOver = renamed ? undefined : next;
  return renamed ? 'renamed' : 'changed';
}

/** Starts on another project, with no history. */
export function loadProject(step: Step): void {
  endGesture();
  replace(step, [], []);
  useDesignState.setState(({ design }) => ({ good: design }));
}
