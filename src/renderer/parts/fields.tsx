import { type FocusEvent, type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { InputError } from '../../core/errors';
import { isMessage, msg } from '../../core/message/message';
import { messageOf, t } from '../i18n';
import { beginGesture, endGesture, useDesignState, useUnits } from '../state/design';
import { useFaultReport } from './form';
import { numberText, parseQuantity } from './quantity';
import { steady } from './steady';

export interface FieldProps {
  label: string;
  /** Shown on hovering. */
  hint?: string;
  /** For a table's cell or a toolbar: the label is only spoken. */
  bare?: boolean;
  /** The label goes above, and the control takes the whole width. */
  wide?: boolean;
  disabled?: boolean;
  error?: string;
  /** Its place in the design, such as `cam.baseRadius`. The search finds it by that, and a typed field shows its fault. */
  path?: string;
}

/** A label beside a control, with what is wrong under them. */
export function Field({
  id,
  label,
  hint,
  bare,
  wide,
  error,
  path,
  children,
}: FieldProps & { id?: string; children: ReactNode }) {
  useFaultReport(Boolean(error));
  const Label = id ? 'label' : 'span';
  return (
    <div className={`field${bare ? ' bare' : ''}${wide ? ' wide' : ''}`} title={hint} data-path={path}>
      <Label htmlFor={id} className={bare ? 'unseen' : 'field-label'}>
        {label}
      </Label>
      {children}
      {error && (
        <p className="field-error" id={id && `${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

interface TypedProps extends FieldProps {
  placeholder?: string;
  /** Takes the focus when its dialog opens. */
  autoFocus?: boolean;
}

/**
 * What an input needs in order to apply each keystroke at once, keep a half-typed text until it is left, and go back
 * on Escape. `apply` returns or throws the reason for refusing a text.
 */
function useTyping(shown: string, apply: (text: string) => unknown, restore: () => void, field: TypedProps) {
  const id = useId();
  const [typing, setTyping] = useState<{ text: string; error?: string; over: string; since: number }>();
  const since = useDesignState(({ replacements }) => replacements);
  const focused = useRef(false);
  const start = useRef({ shown, restore });
  const fault = useDesignState(({ fault }) => (field.path && fault?.field === field.path ? fault.reason : undefined));
  // A refused text stays to be mended, unless the value has since been changed some other way.
  const typed = typing?.since === since && (focused.current || typing.over === shown) ? typing : undefined;
  const error = typed?.error ?? field.error ?? (fault && t(fault));

  /** A text that the arrow keys made is `finished`, and need not be kept as it was typed. */
  function type(text: string, finished = false) {
    if (!typed) start.current = { shown, restore };
    try {
      const refusal = apply(text);
      const error = typeof refusal === 'string' || isMessage(refusal) ? messageOf(refusal, field.label) : undefined;
      setTyping(finished && !error ? undefined : { text, over: shown, since, error });
    } catch (thrown) {
      setTyping({ text, over: shown, since, error: messageOf(thrown, field.label) });
    }
  }
  function settle() {
    if (typed?.error) {
      // What was valid on the way, such as the 4 of "4x", was never meant.
      if (shown !== start.current.shown) start.current.restore();
      setTyping({ ...typed, over: start.current.shown });
    } else {
      setTyping(undefined);
      start.current = { shown, restore };
    }
  }
  const input = {
    id,
    value: typed?.text ?? shown,
    disabled: field.disabled,
    placeholder: field.placeholder,
    autoComplete: 'off',
    spellCheck: false,
    'aria-invalid': error !== undefined,
    'aria-describedby': error && `${id}-error`,
    'data-autofocus': field.autoFocus,
    // Undo goes to the text while it is being typed, and to the design otherwise.
    'data-typing': typed && '',
    onChange: (event: { target: { value: string } }) => type(event.target.value),
    onFocus() {
      focused.current = true;
      if (!typed) setTyping(undefined);
      start.current = { shown, restore };
      beginGesture();
    },
    onBlur() {
      focused.current = false;
      settle();
      endGesture();
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Enter' && event.currentTarget.tagName === 'INPUT') {
        settle();
        beginGesture();
      } else if (event.key === 'Escape' && typed) {
        event.preventDefault();
        start.current.restore();
        setTyping(undefined);
      }
    },
  };
  return { input, error, type };
}

export interface NumberFieldProps extends TypedProps {
  value: number | undefined;
  /** May return the reason for refusing the value, as `edit` does. */
  onChange: (value: number) => unknown;
  /** Makes the field optional: called when it is emptied. */
  onClear?: () => unknown;
  unit?: string;
  min?: number;
  max?: number;
  /** The value has to be more than 0. */
  positive?: boolean;
  integer?: boolean;
  /** Of the up and down arrows; ten times with Shift, a tenth with Alt. */
  step?: number;
  decimals?: number;
}

function checkRange(value: number, { min, max, positive, integer }: NumberFieldProps): number {
  if (integer && !Number.isInteger(value)) throw new InputError('It must be a whole number.');
  if (positive && value <= 0) throw new InputError('It must be more than 0.');
  if (min !== undefined && value < min)
    throw new InputError(msg('It must be at least {min}.', { min: numberText(min) }));
  if (max !== undefined && value > max)
    throw new InputError(msg('It must be at most {max}.', { max: numberText(max) }));
  return value;
}

export const NumberField = steady(function NumberField(props: NumberFieldProps) {
  const { value, onChange, onClear, unit, step = 1, decimals } = props;
  const apply = (text: string) => {
    if (text.trim() !== '') return onChange(checkRange(parseQuantity(text, unit), props));
    return onClear ? onClear() : t('A number is needed.');
  };
  const restore = () => void (value === undefined ? onClear?.() : onChange(value));
  const { input, error, type } = useTyping(
    value === undefined ? '' : numberText(value, decimals),
    apply,
    restore,
    props,
  );

  function onKeyDown(event: KeyboardEvent) {
    const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    if (direction === 0) return input.onKeyDown(event);
    event.preventDefault();
    const by = step * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
    type(numberText((value ?? (Number(props.placeholder) || 0)) + direction * by, 6), true);
  }
  /** A number is most often replaced whole. One that is still being typed, or was refused, is mended in place. */
  function onFocus(event: FocusEvent<HTMLInputElement>) {
    if (input['data-typing'] === undefined) event.currentTarget.select();
    input.onFocus();
  }
  return (
    <Field {...props} id={input.id} error={error}>
      <div className={/^\p{L}/u.test(props.placeholder ?? '') ? 'control number worded' : 'control number'}>
        <input {...input} inputMode="decimal" {...{ onFocus, onKeyDown }} />
        {unit && <span>{unit}</span>}
      </div>
    </Field>
  );
});

/** A length in the design's own unit, as the design file holds it. */
export function LengthField(props: Omit<NumberFieldProps, 'unit'>) {
  const units = useUnits();
  return <NumberField unit={units} step={units === 'mm' ? 1 : 0.05} {...props} />;
}

interface TextFieldProps extends TypedProps {
  value: string;
  /** May return the reason for refusing the text. */
  onChange: (text: string) => unknown;
  /** More than one makes a text area. */
  rows?: number;
  mono?: boolean;
}

export const TextField = steady(function TextField({ value, onChange, rows = 1, mono, ...field }: TextFieldProps) {
  const { input, error } = useTyping(value, onChange, () => void onChange(value), field);
  const className = mono ? 'control mono' : 'control';
  return (
    <Field wide={rows > 1} {...field} id={input.id} error={error}>
      {rows > 1 ? (
        <textarea className={className} rows={rows} {...input} />
      ) : (
        <input className={className} {...input} />
      )}
    </Field>
  );
});
