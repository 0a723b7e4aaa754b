import { type ReactNode, useId } from 'react';
import { IconButton } from './buttons';

/** An icon button that drops down a small panel of controls. */
export function Popup({ label, icon, children }: { label: string; icon: ReactNode; children: ReactNode }) {
  const id = useId();
  return (
    <>
      <IconButton label={label} icon={icon} popoverTarget={id} />
      <fieldset id={id} popover="auto" className="popup" aria-label={label}>
        {children}
      </fieldset>
    </>
  );
}
