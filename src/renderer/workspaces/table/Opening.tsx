import { ClipboardPaste, FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Dialog } from '../../parts/Dialog';
import { TextField } from '../../parts/fields';
import { openFile } from '../../parts/files';
import { toastError } from '../../parts/toasts';
import { openTable, openTableFile } from './state';

const openPasted = (text: string) => openTable(t('Pasted table'), text);

/** Cells that are pasted anywhere but into a field become the table. */
export function usePastedTable(): void {
  useEffect(() => {
    const take = ({ target, clipboardData }: ClipboardEvent) => {
      const text = clipboardData?.getData('text/plain') ?? '';
      const isTyping = target instanceof Element && target.closest('input:not([type]), textarea, [role=dialog]');
      if (!isTyping && text.trim().includes('\n')) openPasted(text);
    };
    document.addEventListener('paste', take);
    return () => document.removeEventListener('paste', take);
  }, []);
}

function PasteDialog({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const read = () => {
    openPasted(text);
    onClose();
  };
  const footer = (
    <Button kind="primary" disabled={text.trim() === ''} onClick={read}>
      {t('Read the table')}
    </Button>
  );
  return (
    <Dialog title={t('Paste a table')} {...{ onClose, footer }}>
      <TextField label={t('Angle and lift, one reading to a row')} mono rows={14} value={text} onChange={setText} />
    </Dialog>
  );
}

export function OpenButtons({ primary }: { primary?: boolean }) {
  const [pasting, setPasting] = useState(false);
  const open = () =>
    openFile()
      .then((file) => file && openTableFile(file))
      .catch(toastError);
  return (
    <>
      <Button kind={primary ? 'primary' : 'plain'} icon={<FolderOpen />} onClick={open}>
        {t('Open a table…')}
      </Button>
      <Button icon={<ClipboardPaste />} onClick={() => setPasting(true)}>
        {t('Paste…')}
      </Button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
