import { create } from 'zustand';
import type { Project } from '../../core/api/library';
import { parseDesign } from '../../core/design/parse';
import type { Design } from '../../core/design/schema';
import { api } from '../api';
import { messageOf, t } from '../i18n';
import { toast } from '../parts/toasts';
import { currentDesign, edit, FIRST_DESIGN, loadDesign, useDesignState } from './design';
import { openDialog } from './navigation';

interface ProjectState {
  /** Undefined until the library has answered. */
  id?: number;
  unsaved: boolean;
  /** Why the library cannot be read or written just now. */
  trouble?: string;
  connected: boolean;
}

export const useProject = create<ProjectState>(() => ({ unsaved: false, connected: true }));

/** A drag changes the design every frame, and each save waits for the disk. */
const BETWEEN_SAVES_MS = 150;
const RETRY_MS = 2000;
const STASH = 'camwright.unsaved';

/** The open project as the library is known to have it. */
let stored: Pick<Project, 'id' | 'version' | 'design'> | undefined;
let saving: Promise<void> | undefined;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const unsavedChange = () =>
  stored && stored.design !== currentDesign() ? { ...stored, design: currentDesign() } : undefined;

function noteDisplaced(): void {
  const message = t('This project was also changed elsewhere. That version is kept among its revisions.');
  toast(message, 'warning', { label: t('Revisions'), run: () => openDialog('revisions') });
}

async function saveUntilCurrent(): Promise<void> {
  for (let change = unsavedChange(); change; change = unsavedChange()) {
    useProject.setState({ unsaved: true });
    const { version, displaced } = await api.library.save(change);
    if (stored?.id === change.id) stored = { ...change, version };
    if (displaced) noteDisplaced();
    await pause(BETWEEN_SAVES_MS);
  }
  useProject.setState({ unsaved: false, trouble: undefined });
}

/** Settles once the library has the design as it stands; rejects if it cannot be saved. */
export function flush(): Promise<void> {
  saving ??= saveUntilCurrent().finally(() => {
    saving = undefined;
  });
  return saving;
}

let retry: number | undefined;

function keepSaved(): void {
  if (saving || retry !== undefined || !unsavedChange()) return;
  flush().catch((error) => {
    useProject.setState({ trouble: messageOf(error) });
    retry = window.setTimeout(() => {
      retry = undefined;
      flush().then(keepSaved, keepSaved);
    }, RETRY_MS);
  });
}

function adopt({ id, version, design }: Project): void {
  stored = { id, version, design };
  loadDesign(design);
  useProject.setState({ id, unsaved: false, trouble: undefined });
}

export async function openProject(id: number): Promise<void> {
  await flush();
  const project = await api.library.open({ id });
  // An edit may have been made while the library was answering.
  await flush();
  if (project.id !== stored?.id || project.version > stored.version) adopt(project);
}

/** Adds the design to the library as a project of its own, and opens it. */
export async function createProject(design: Design): Promise<void> {
  await flush();
  await openProject((await api.library.create({ design })).id);
}

/** Makes an earlier revision the present one, as a step that can be undone. */
export async function revertTo(version: number): Promise<void> {
  await flush();
  if (!stored) return;
  const project = await api.library.revert({ id: stored.id, version });
  stored = { id: project.id, version: project.version, design: project.design };
  edit(() => project.design);
}

let languageLoaded: Promise<unknown> | undefined;

/** The project last worked on; in an empty library, a working cam. */
async function openLatest(): Promise<void> {
  const [latest] = (await api.library.list({ order: 'opened', limit: 1 })).projects;
  if (latest) return openProject(latest.id);
  await languageLoaded;
  await createProject({ ...FIRST_DESIGN, name: t(FIRST_DESIGN.name) });
}

/** Takes up what another window or the command line has done to the open project. */
async function catchUp(): Promise<void> {
  const known = stored;
  if (!known || saving || unsavedChange()) return;
  const project = await api.library.read({ id: known.id });
  if (stored !== known || unsavedChange()) return;
  if (project.deletedAt !== null) await openLatest();
  else if (project.version > known.version) adopt(project);
}

/** The page may go before its last change has been answered for; the next one to start sends it again. */
function stashUnsaved(): void {
  const change = unsavedChange();
  if (!change) return;
  api.library.save(change).catch(() => {});
  localStorage.setItem(STASH, JSON.stringify({ ...change, library }));
}

/** The library's file: a stash must never be saved into another library's project of the same number. */
let library: string | undefined;

async function saveStash(): Promise<void> {
  library = (await api.desktop.about()).library;
  const stash = JSON.parse(localStorage.getItem(STASH) ?? 'null');
  if (stash?.library !== library) return;
  localStorage.removeItem(STASH);
  const { displaced = 0 } = await api.library.save({
    id: stash.id,
    version: stash.version,
    design: parseDesign(stash.design),
  });
  // One version on is the page's own save, which was under way when it went.
  if (displaced > stash.version + 1) noteDisplaced();
}

export async function connectToLibrary(): Promise<void> {
  try {
    await (stored ? catchUp() : saveStash().then(openLatest));
  } catch (error) {
    useProject.setState({ trouble: messageOf(error) });
  }
}

/** Opens a project, and from then on saves every change to it. A first project waits for the language of its name. */
export function startProject(language: Promise<void>): Promise<void> {
  languageLoaded = language.catch(() => {});
  const started = connectToLibrary();
  useDesignState.subscribe(keepSaved);
  api.on('library.changed', ({ what }) => (what === 'projects' || what === 'anything') && stored && connectToLibrary());
  api.on('connection', (connected) => {
    const returned = connected && !useProject.getState().connected;
    useProject.setState({ connected });
    if (returned) started.then(connectToLibrary);
  });
  addEventListener('pagehide', stashUnsaved);
  addEventListener(
    'beforeunload',
    (event) => useProject.getState().trouble && unsavedChange() && event.preventDefault(),
  );
  return started;
}
