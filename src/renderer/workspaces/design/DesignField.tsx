import { memo } from 'react';
import { LengthField, NumberField, type NumberFieldProps, TextField } from '../../parts/fields';
import { setField, useDesignState } from '../../state/design';

const useValueAt = (path: string): unknown =>
  useDesignState(({ design }) =>
    path.split('.').reduce<unknown>((parent, key) => (parent as Record<string, unknown>)?.[key], design),
  );

interface DesignNumberProps extends Omit<NumberFieldProps, 'value' | 'onChange' | 'onClear'> {
  path: string;
  /** It may be left empty. */
  optional?: boolean;
}

/** The design's field at `path`: a length unless a `unit` is given. It is redrawn only when its own value changes. */
export const DesignNumber = memo(function DesignNumber({ optional, ...props }: DesignNumberProps) {
  const Input = props.unit === undefined ? LengthField : NumberField;
  return (
    <Input
      {...props}
      value={useValueAt(props.path) as number | undefined}
      onChange={(value) => setField(props.path, value)}
      onClear={optional ? () => setField(props.path, undefined) : undefined}
    />
  );
});

export function DesignText({ path, label, rows }: { path: string; label: string; rows?: number }) {
  const value = (useValueAt(path) as string | undefined) ?? '';
  return <TextField {...{ label, rows, value }} onChange={(text) => setField(path, text || undefined)} />;
}
