import * as z from 'zod';
import { takes } from './declare';

/** What a menu item or a shortcut asks the window to do. */
export type MenuCommand =
  | 'new'
  | 'library'
  | 'examples'
  | 'import'
  | 'save-design'
  | 'duplicate'
  | 'revisions'
  | 'export'
  | 'undo'
  | 'redo'
  | 'shortcuts'
  | `workspace:${'design' | 'table' | 'mill' | 'plot' | 'send' | 'servo'}`;

export const desktopCalls = {
  about: takes(z.void()).gives<{ version: string; library: string }>(),
};

export interface DesktopEvents {
  'desktop.command': MenuCommand;
  /** A recent project was chosen, or a design file was double-clicked and is now in the library. */
  'desktop.open': { id: number };
}
