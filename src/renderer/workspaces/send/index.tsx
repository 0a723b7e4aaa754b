import { FileCode, FolderOpen, ListRestart, Send } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { SendOptions } from '../../../core/link/profile';
import { linesOf } from '../../../core/machining/reader/words';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Tabs } from '../../parts/choices';
import { openFile, useFileDrop } from '../../parts/files';
import { Empty, Hint, Row, Section, Workspace } from '../../parts/layout';
import { Busy, Notice } from '../../parts/readouts';
import { Table } from '../../parts/Table';
import { toastError } from '../../parts/toasts';
import { useWorker } from '../../parts/useWorker';
import { useFault, useGoodDesign } from '../../state/design';
import { useHandover } from '../../state/navigation';
import { BackplotView } from './BackplotView';
import { Checks } from './Checks';
import { chooseControl, useDesk } from './desk';
import { GrblPanel, useGrbl } from './GrblPanel';
import { MachinePanel } from './MachinePanel';
import { controlFor, readProgram, useJobProgram } from './program';
import { ReceivePanel } from './ReceivePanel';
import { SendDialog } from './SendDialog';
import { Console, Received } from './shared/Console';
import { History } from './shared/History';
import { JobPanel } from './shared/JobPanel';
import { isActive, useJob } from './shared/jobs';
import type { examine, Program } from './work';

const startExaminer = () => new Worker(new URL('./examine.worker.ts', import.meta.url), { type: 'module' });

export default function SendWorkspace() {
  const { port, profile, file, broken } = useDesk();
  const [design, fault, job, grbl] = [useGoodDesign(), useFault(), useJob(port), useGrbl(port)];
  const { sent, unfinished } = useJobProgram(port);
  const [tab, setTab] = useState('checks');
  const [chosen, setChosen] = useState<number>();
  const [dialog, setDialog] = useState<{ restartAt?: number }>();
  const running = isActive(job);
  const millsControl = design && controlFor(design.milling?.machine?.post ?? 'fanuc');

  /** With no file, it is the cam's program. */
  function choose(file?: Program) {
    useDesk.setState(running ? { file } : { file, passedOver: job?.id, broken: undefined });
    setChosen(undefined);
  }
  const take = async (file: File | undefined) => file && choose(await readProgram(file));
  useFileDrop(take);
  useHandover(() => {
    choose();
    // The settings of a real machine are never changed behind its operator's back.
    if (millsControl && millsControl !== profile.control && port.startsWith('sim:') && !running) {
      chooseControl(millsControl);
    }
  });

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
    { value: 'history', label: t('History') },
  ];
  const open = tabs.some(({ value }) => value === tab) ? tab : 'checks';

  const left = (
    <>
      <Section title={t('Program')} aside={busy && <Busy label={t('Checking')} />}>
        {examined && <strong style={{ overflowWrap: 'anywhere' }}>{examined.program.name}</strong>}
        {examined && !busy && (
          <Hint>
            {unfinished ? t('As it was last sent.') : file ? t('From a file.') : t('Verified against the cam.')}
          </Hint>
        )}
        {source === design && profile.control !== 'other' && profile.control !== millsControl && (
          <Notice tone="warning">
            {t('Mill posts for another control. This program is posted afresh for the one chosen here.')}
          </Notice>
        )}
        <Row>
          <Button icon={<FileCode />} disabled={running || source === design} onClick={() => choose()}>
            {t('This cam')}
          </Button>
          <Button icon={<FolderOpen />} disabled={running} onClick={() => openFile().then(take).catch(toastError)}>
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
              onClick={() =>
                setDialog({ restartAt: chosen ?? (broken && broken.program.text === text ? broken.line : 1) })
              }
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
