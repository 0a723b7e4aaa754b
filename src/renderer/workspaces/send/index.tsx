// The Send workspace, where a program is checked and fed to a mill.
import { FileCode, FolderOpen, ListRestart, Send } from 'lucide-react';
import { useEffect, useState } from 'react';
import { linkNameFor, linkOf, postNameFor } from '../../../core/controls';
import { USUAL_CONTROL } from '../../../core/controls/settings';
import type { SendOptions } from '../../../core/link/profile';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Segmented, Tabs } from '../../parts/choices';
import { confirm } from '../../parts/confirm';
import { openFile, useFileDrop } from '../../parts/files';
import { Empty, Row, Workspace } from '../../parts/layout';
import { toastError } from '../../parts/toasts';
import { useFault, useGoodDesign } from '../../state/design';
import { useHandover } from '../../state/navigation';
import { useProject } from '../../state/project';
import { BackplotView } from './BackplotView';
import { BreakNotice } from './BreakNotice';
import { useBreak, useProgramOf } from './breaks';
import { Checks } from './Checks';
import { GrblPanel, useGrbl } from './GrblPanel';
import { MachinePanel } from './MachinePanel';
import { ProgramListing } from './ProgramListing';
import { ProgramSection } from './ProgramSection';
import { amendFile, type Program, readProgram, useOpened } from './program';
import { Readiness } from './Readiness';
import { ReceivePanel } from './ReceivePanel';
import { SendDialog } from './SendDialog';
import { Console, Received } from './shared/Console';
import { History } from './shared/History';
import { JobPanel } from './shared/JobPanel';
import { isActive, useJob } from './shared/jobs';
import { ShopView } from './shop/ShopView';
import { chooseControl, useSend } from './state';
import { useExamined } from './useExamined';
import './send.css';

export default function SendWorkspace() {
  const [{ port, profile }, { file, unedited }] = [useSend(), useOpened()];
  const [design, fault, job, grbl] = [useGoodDesign(), useFault(), useJob(port), useGrbl(port)];
  const sent = useProgramOf(job);
  const [view, setView] = useState<'program' | 'shop'>('program');
  const [tab, setTab] = useState('program');
  const [picked, setPicked] = useState<{ line: number; copy: string | undefined }>();
  const [opening, setOpening] = useState<{ fraction?: number }>();
  const [dialog, setDialog] = useState<'send' | 'restart'>();
  const running = isActive(job);
  const millsControl = design && linkNameFor(design.milling?.machine?.post ?? USUAL_CONTROL);

  // What was picked before a job, or during it, says nothing about where it ended.
  useEffect(() => {
    if (running) setDialog(undefined);
    else setPicked(undefined);
  }, [running]);
  /** With no file, it is the cam's program. */
  async function choose(file?: Program) {
    const message = t('The changes that were made to this program here will be lost.');
    const isEdited = useOpened.getState().unedited !== undefined;
    if (isEdited && !(await confirm({ title: t('Open another program'), message, action: t('Discard them') }))) return;
    useOpened.setState({ file, unedited: undefined });
  }
  async function take(file: File | undefined) {
    if (!file) return;
    setOpening({});
    await choose(await readProgram(file, (fraction) => setOpening({ fraction })).finally(() => setOpening(undefined)));
  }
  useFileDrop(take);
  useHandover(() => {
    void choose();
    setView('program');
    // The settings of a real machine are never changed behind its operator's back.
    if (millsControl && millsControl !== profile.control && port.startsWith('sim:') && !running) {
      chooseControl(millsControl);
    }
  });

  const source = (running ? sent : undefined) ?? file;
  const { result: examined, error, progress, ...checking } = useExamined(source, fault ? undefined : design, profile);
  const busy = checking.busy || opening !== undefined;
  const copy = examined?.program.copy;
  const broken = useBreak(port, copy);
  const breakAt = broken && broken.program.copy === copy ? broken.line : undefined;
  const chosen = (picked?.copy === copy && picked?.line) || undefined;
  const reached = job && sent?.copy === copy ? job.reached : 0;
  const current = running ? reached : (chosen ?? breakAt ?? reached);
  const lacksUnit = !!examined?.asksForUnits && !examined.program.assumeUnits;
  const connected = useProject((project) => project.connected);
  const ready = connected && examined && !busy && !running && !lacksUnit && port !== '';
  const isGrbl = linkOf(profile.control).protocol === 'grbl';
  const isKnown = postNameFor(profile.control) !== undefined;

  async function send(options: SendOptions, ticket?: string) {
    if (!examined) return;
    const { name, copy, ...given } = examined.program;
    await api.link.send({ ticket, port, profile, name, copy, options: { ...given, ...options } }).catch(toastError);
    setDialog(undefined);
  }
  function show(line: number, ofCopy = copy) {
    setPicked({ line, copy: ofCopy });
    setTab('program');
  }
  const tabs = [
    ...(examined || busy ? [{ value: 'program', label: t('Program') }] : []),
    isGrbl ? { value: 'machine', label: 'Grbl' } : { value: 'machine', label: t('Receive') },
    { value: 'console', label: t('Console') },
    ...(port.startsWith('sim:') ? [{ value: 'simulator', label: t('Simulator') }] : []),
    { value: 'history', label: t('History') },
  ];
  const open = tabs.some(({ value }) => value === tab) ? tab : tabs[0].value;

  const views = (
    <div className="link-strip">
      <Segmented
        bare
        label={t('What Send shows')}
        value={view}
        onChange={setView}
        options={[
          { value: 'program', label: t('One machine') },
          { value: 'shop', label: t('All machines') },
        ]}
      />
    </div>
  );
  if (view === 'shop') {
    return (
      <Workspace
        left={
          <>
            {views}
            <MachinePanel />
          </>
        }
      >
        <ShopView onChosen={() => setView('program')} />
      </Workspace>
    );
  }
  const left = (
    <>
      {views}
      <ProgramSection
        {...{ examined, busy, running }}
        origin={
          (sent && source === sent) || breakAt
            ? t('As it was last sent.')
            : file
              ? unedited
                ? t('Changed here. It is checked for the control, but not verified against the cam.')
                : t('From a file.')
              : t('Verified against the cam.')
        }
        postedAfresh={!source && !!examined && isKnown && profile.control !== millsControl}
        onCam={() => choose()}
        onFile={take}
      />
      <MachinePanel />
    </>
  );
  const work = opening ? { label: t('Opening the file'), ...opening } : { label: t('Checking'), fraction: progress };
  return (
    <Workspace left={left}>
      <div className="send-bar">
        {!running && (
          <div className="send-ready">
            <Readiness examined={examined} work={busy ? work : undefined} {...{ lacksUnit, connected }} />
            <Row>
              {isGrbl && (
                <Button acts disabled={!ready} onClick={() => send({ checkMode: true })}>
                  {t('Check on Grbl')}
                </Button>
              )}
              <Button acts icon={<ListRestart />} disabled={!ready || !isKnown} onClick={() => setDialog('restart')}>
                {t('Restart…')}
              </Button>
              <Button kind="primary" acts icon={<Send />} disabled={!ready} onClick={() => setDialog('send')}>
                {t('Send…')}
              </Button>
            </Row>
          </div>
        )}
        <JobPanel job={job} />
        {!running && broken && !busy && <BreakNotice broken={broken} shown={breakAt !== undefined} onOpen={choose} />}
      </div>
      <div className="send-body">
        <div className="send-view">
          {examined ? (
            <BackplotView
              backplot={examined.backplot}
              reached={current}
              position={grbl?.work && { x: grbl.work[0], y: grbl.work[1] }}
              dimmed={busy}
              onPick={show}
            />
          ) : (
            !busy && (
              <Empty icon={<FileCode />} title={t('Open a G-code file, or drop it here')}>
                <p role="status">{error ?? (fault && t(fault.reason))}</p>
                <Button icon={<FolderOpen />} onClick={() => openFile().then(take).catch(toastError)}>
                  {t('Choose a file…')}
                </Button>
              </Empty>
            )
          )}
          {examined && (
            <Checks
              examined={examined}
              onShow={show}
              onAllow={file && source === file ? (allow) => amendFile({ allow }) : undefined}
            />
          )}
        </div>
        <div className="send-tabs">
          <Tabs label={t('About the job')} value={open} options={tabs} onChange={setTab}>
            {open === 'program' && examined && (
              <ProgramListing
                key={examined.program.name}
                {...{ examined, current, running }}
                locked={busy}
                onShow={show}
              />
            )}
            {open === 'machine' && (isGrbl ? <GrblPanel /> : <ReceivePanel program={examined?.program} />)}
            {open === 'console' && <Console port={port} />}
            {open === 'simulator' && <Received port={port} />}
            {open === 'history' && <History />}
          </Tabs>
        </div>
      </div>
      {dialog && examined && ready && (
        <SendDialog
          examined={examined}
          hints={dialog === 'restart' ? { breakAt, chosen, otherBroke: !!broken && !breakAt } : undefined}
          onSend={send}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Workspace>
  );
}
