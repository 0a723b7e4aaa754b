import { FileCode, FolderOpen, ListRestart, Send } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { GrblDetail } from '../../../core/link/grbl';
import type { SendOptions } from '../../../core/link/profile';
import { linesOf, MAX_PROGRAM_BYTES, programText } from '../../../core/machining/reader/words';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Tabs } from '../../parts/choices';
import { openFile, readBytes, useFileDrop } from '../../parts/files';
import { Empty, Hint, Row, Section, Workspace } from '../../parts/layout';
import { Busy, Notice } from '../../parts/readouts';
import { Table } from '../../parts/Table';
import { toastError } from '../../parts/toasts';
import { useWorker } from '../../parts/useWorker';
import { useFault, useGoodDesign } from '../../state/design';
import { useHandover } from '../../state/navigation';
import { BackplotView } from './BackplotView';
import { Checks } from './Checks';
import { useDesk } from './desk';
import { GrblPanel, useGrbl } from './GrblPanel';
import { MachinePanel } from './MachinePanel';
import { ReceivePanel } from './ReceivePanel';
import { SendDialog } from './SendDialog';
import { Console, Received } from './shared/Console';
import { History } from './shared/History';
import { JobPanel } from './shared/JobPanel';
import { isActive, useJob } from './shared/jobs';
import type { examine, Program } from './work';

const startExaminer = () => new Worker(new URL('./examine.worker.ts', import.meta.url), { type: 'module' });
const chooseCam = () => useDesk.setState({ file: undefined });

async function take(file: File | undefined): Promise<void> {
  if (file)
    useDesk.setState({ file: { name: file.name, text: programText(await readBytes(file, MAX_PROGRAM_BYTES)) } });
}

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

export default function SendWorkspace() {
  const { port, profile, file, passedOver } = useDesk();
  const [design, fault, job, grbl, sent] = [
    useGoodDesign(),
    useFault(),
    useJob(port),
    useGrbl(port),
    useSentProgram(port),
  ];
  const [tab, setTab] = useState('checks');
  const [chosen, setChosen] = useState<number>();
  const [dialog, setDialog] = useState<{ restartAt?: number }>();
  const running = isActive(job);
  // After a broken job its program stays on the desk, to be restarted, until another is chosen.
  const unfinished = running || (job?.outcome !== 'done' && passedOver !== job?.id) ? sent : undefined;
  const choose =
    <T,>(action: (given: T) => unknown) =>
    (given: T) => {
      if (!running) useDesk.setState({ passedOver: job?.id });
      setChosen(undefined);
      return action(given);
    };
  useFileDrop(choose(take));
  useHandover(choose(chooseCam));

  const source = unfinished ?? file ?? (fault ? undefined : design);
  const input = useMemo(() => source && { source, profile }, [source, profile]);
  const { result, busy, error } = useWorker<typeof examine>(startExaminer, input);
  const examined = error ? undefined : result;
  const text = examined?.program.text;
  const lines = useMemo(() => [...linesOf(text ?? '')], [text]);
  const reached = job?.kind === 'send' && sent?.text === text ? job.reached : 0;
  const current = running ? reached : (chosen ?? reached);
  const ready = examined && !busy && !running && port !== '';
  const isGrbl = profile.control === 'grbl';

  // It outlives a change of port, since an adapter that is plugged in again may have another name.
  const [broken, setBroken] = useState<{ text: string; line: number }>();
  useEffect(() => {
    if (!job?.outcome || !sent) return;
    const line = (job.detail as GrblDetail | undefined)?.unrunFrom ?? Math.max(1, job.reached);
    setBroken(job.outcome === 'done' ? undefined : { text: sent.text, line });
  }, [job, sent]);

  function send(options: SendOptions) {
    setDialog(undefined);
    setChosen(undefined);
    if (!examined) return;
    const { name, text } = examined.program;
    api.link.send({ port, profile, name, text, options }).catch(toastError);
  }
  function show(line: number) {
    setChosen(line);
    setTab('program');
  }
  const tabs = [
    { value: 'checks', label: t('Checks') },
    { value: 'program', label: t('Program') },
    isGrbl ? { value: 'machine', label: 'Grbl' } : { value: 'machine', label: t('Receive') },
    { value: 'console', label: t('Console') },
    ...(port.startsWith('sim:') ? [{ value: 'simulator', label: t('Simulator') }] : []),
    { value: 'history', label: t('Jobs') },
  ];
  const open = tabs.some(({ value }) => value === tab) ? tab : 'checks';

  const left = (
    <>
      <Section title={t('Program')} aside={busy && <Busy label={t('Checking')} />}>
        {examined && <strong style={{ overflowWrap: 'anywhere' }}>{examined.program.name}</strong>}
        {examined && !busy && (
          <Hint>
            {unfinished ? t('As it was sent to this port.') : file ? t('From a file.') : t('Verified against the cam.')}
          </Hint>
        )}
        <Row>
          <Button icon={<FileCode />} disabled={running || source === design} onClick={choose(chooseCam)}>
            {t('This cam')}
          </Button>
          <Button
            icon={<FolderOpen />}
            disabled={running}
            onClick={() => openFile().then(choose(take)).catch(toastError)}
          >
            {t('Open a file…')}
          </Button>
        </Row>
      </Section>
      <MachinePanel />
    </>
  );
  const right = (
    <>
      <div className="link-strip">
        {!running && (
          <Row>
            <Button kind="primary" icon={<Send />} disabled={!ready} onClick={() => setDialog({})}>
              {t('Send…')}
            </Button>
            <Button
              icon={<ListRestart />}
              disabled={!ready || profile.control === 'other'}
              onClick={() => setDialog({ restartAt: chosen ?? (broken && broken.text === text ? broken.line : 1) })}
            >
              {t('Restart…')}
            </Button>
            {isGrbl && (
              <Button disabled={!ready} onClick={() => send({ checkMode: true })}>
                {t('Check on Grbl')}
              </Button>
            )}
          </Row>
        )}
        <JobPanel job={job} />
        {!running && examined && !examined.preflight.ok && (
          <Notice tone="error">{t('This control would misread or reject the program. See the checks.')}</Notice>
        )}
      </div>
      <Tabs label={t('About the job')} value={open} options={tabs} onChange={setTab}>
        {open === 'checks' && examined && <Checks preflight={examined.preflight} onShow={show} />}
        {open === 'program' && (
          <Table
            label={t('Program')}
            rows={lines}
            current={current > 0 ? current - 1 : undefined}
            onSelect={(_, index) => setChosen(index + 1)}
            columns={[
              { title: '#', numeric: true, width: '4rem', cell: (_, index) => index + 1 },
              { title: t('Block'), cell: (line) => <code>{line.slice(0, 300)}</code> },
            ]}
          />
        )}
        {open === 'machine' && (isGrbl ? <GrblPanel /> : <ReceivePanel program={examined?.program} />)}
        {open === 'console' && <Console port={port} />}
        {open === 'simulator' && <Received port={port} />}
        {open === 'history' && <History />}
      </Tabs>
    </>
  );
  return (
    <Workspace left={left} right={right} rightWidth="clamp(33.5rem, 30vw, 46rem)">
      {examined ? (
        <BackplotView
          backplot={examined.backplot}
          reached={current}
          position={grbl?.work && { x: grbl.work[0], y: grbl.work[1] }}
          dimmed={busy}
          onPick={show}
        />
      ) : (
        <Empty icon={<FileCode />} title={busy ? t('Checking') : t('There is no program to send')}>
          <p role="status">{error ?? (fault && t(fault.message))}</p>
        </Empty>
      )}
      {dialog && examined && ready && (
        <SendDialog
          examined={examined}
          restartAt={dialog.restartAt}
          onSend={send}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Workspace>
  );
}
