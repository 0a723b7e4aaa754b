import { useEffect, useState } from 'react';
import type { GrblDetail } from '../../../core/link/grbl';
import type { Control } from '../../../core/link/profile';
import type { PostName } from '../../../core/machining/machine';
import { MAX_PROGRAM_BYTES, programText } from '../../../core/machining/reader/words';
import { api } from '../../api';
import { readBytes } from '../../parts/files';
import { useDesk } from './desk';
import { isActive, useJob } from './shared/jobs';
import type { Program } from './work';

export const controlFor = (post: PostName): Control =>
  post === 'fanuc' || post === 'haas' || post === 'grbl' ? post : 'other';

export const readProgram = async (file: File): Promise<Program> => ({
  name: file.name,
  text: programText(await readBytes(file, MAX_PROGRAM_BYTES)),
});

/** The program of the port's last job, which the main process keeps through a reload. */
function useSentProgram(port: string): Program | undefined {
  const job = useJob(port);
  const [id, name] = job?.kind === 'send' ? [job.id, job.title] : [];
  const [sent, setSent] = useState<Program & { id: string }>();
  useEffect(() => {
    if (id && name)
      api.link.program({ port, way: 'sent' }).then(
        (text) => text && setSent({ id, name, text }),
        () => {},
      );
  }, [port, id, name]);
  return sent?.id === id ? sent : undefined;
}

/**
 * `unfinished` is the program of a running job, or of a broken one: that stays on the desk, to be restarted, until
 * another is chosen. It outlives a change of port, since an adapter that is plugged in again may have another name.
 */
export function useJobProgram(port: string): { sent?: Program; unfinished?: Program } {
  const [job, sent, { passedOver, broken }] = [useJob(port), useSentProgram(port), useDesk()];
  const wanted = job?.outcome !== 'done' && job?.id !== passedOver;
  useEffect(() => {
    if (!job?.outcome || !sent) return;
    const line = (job.detail as GrblDetail | undefined)?.unrunFrom ?? Math.max(1, job.reached);
    useDesk.setState({ broken: wanted ? { program: sent, line } : undefined });
  }, [job, sent, wanted]);
  if (!job) return { unfinished: broken?.program };
  return { sent, unfinished: isActive(job) || wanted ? sent : undefined };
}
