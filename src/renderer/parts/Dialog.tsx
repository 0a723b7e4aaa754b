import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../i18n';
import { IconButton } from './buttons';
import { ErrorBoundary } from './ErrorBoundary';

interface DialogProps {
  title: string;
  onClose: () => void;
  /** A large dialog also has a fixed height, for a list or a preview to fill. */
  size?: 'small' | 'medium' | 'large';
  /** Buttons, at the bottom right. */
  footer?: ReactNode;
  children: ReactNode;
}

/**
 * Open for as long as it is rendered; focus starts on whatever has `data-autofocus`. It is not the browser's modal
 * dialog, which would put a running job's Stop out of reach: only what is marked `data-behind-dialogs` goes inert.
 */
export function Dialog({ title, onClose, size = 'medium', footer, children }: DialogProps) {
  const dialog = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const id = useId();
  useEffect(() => {
    const own = dialog.current as HTMLElement;
    const behind = [...document.querySelectorAll<HTMLElement>('[data-behind-dialogs]')].filter(
      (element) => !element.inert && !element.contains(own),
    );
    for (const element of behind) element.inert = true;
    (own.querySelector<HTMLElement>('[data-autofocus]') ?? own).focus();
    return () => {
      for (const element of behind) element.inert = false;
      opener?.focus();
    };
  }, [opener]);

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    onClose();
  }
  return createPortal(
    <div className="backdrop" data-behind-dialogs>
      <div
        ref={dialog}
        role="dialog"
        className={`dialog ${size}`}
        aria-labelledby={id}
        tabIndex={-1}
        onKeyDown={closeOnEscape}
      >
        <div className="dialog-head">
          <h2 id={id}>{title}</h2>
          <IconButton label={t('Close')} icon={<X />} onClick={onClose} />
        </div>
        <div className="dialog-body">
          <ErrorBoundary>{children}</ErrorBoundary>
        </div>
        {footer && <div className="dialog-foot">{footer}</div>}
      </div>
    </div>,
    document.body,
  );
}
