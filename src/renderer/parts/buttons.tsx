import type { ComponentProps, ReactNode } from 'react';
import { steady } from './steady';

interface ButtonProps extends ComponentProps<'button'> {
  kind?: 'plain' | 'primary' | 'danger' | 'quiet';
  icon?: ReactNode;
}

export function Button({ kind = 'plain', icon, children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button ${kind}`} {...rest}>
      {icon}
      {children}
    </button>
  );
}

export const IconButton = steady(function IconButton({
  label,
  icon,
  ...rest
}: { label: string; icon: ReactNode } & ComponentProps<'button'>) {
  return (
    <button type="button" className="button quiet icon" aria-label={label} title={label} {...rest}>
      {icon}
    </button>
  );
});
