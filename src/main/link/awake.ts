import { spawn } from 'node:child_process';

/** Keeps the computer from sleeping until the function that it returns is called. */
export type KeepAwake = () => () => void;

const WINDOWS_SCRIPT =
  "(Add-Type -PassThru -Name Power -MemberDefinition ('[DllImport(' + [char]34 + 'kernel32' + [char]34 + ')] " +
  "public static extern uint SetThreadExecutionState(uint flags);'))::SetThreadExecutionState(2147483649); " +
  '[Console]::In.ReadToEnd()';

/** Each lasts until its input closes, so none can outlive this process. */
const INHIBITORS: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ['systemd-inhibit', '--what=sleep:idle', '--who=Camwright', '--why=A machine is being fed', 'cat'],
  darwin: ['caffeinate', '-i', 'cat'],
  win32: ['powershell', '-NoProfile', '-Command', WINDOWS_SCRIPT],
};

/** By the system's own tool, where it has one: for the command line and the server. */
export const keepSystemAwake: KeepAwake = () => {
  const [program, ...words] = INHIBITORS[process.platform] ?? [];
  if (!program) return () => {};
  const child = spawn(program, words, { stdio: ['pipe', 'ignore', 'ignore'], windowsHide: true });
  child.on('error', () => {}).unref();
  child.stdin?.on('error', () => {});
  return () => child.stdin?.destroy();
};
