import { type FunctionComponent, isValidElement, memo, useRef, useState } from 'react';
import { shallow } from 'zustand/shallow';

type Props = Record<string, unknown>;
type Callback = (...values: unknown[]) => unknown;

function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isValidElement<Props>(a) && isValidElement<Props>(b)) return a.type === b.type && sameProps(a.props, b.props);
  return Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b);
}
const sameProps = (a: Props, b: Props): boolean => Object.keys({ ...a, ...b }).every((name) => same(a[name], b[name]));

/**
 * A control that is redrawn only when what it shows has changed, however often its panel is. React rewrites an
 * input's attributes each time, and during a drag the restyling of dozens of them would cost more than the cam.
 */
export function steady<Control extends (props: never) => unknown>(Control: Control): Control {
  const Memoised = memo(Control as unknown as FunctionComponent<Props>, sameProps);
  return function Steady(props: Props) {
    const latest = useRef(props);
    latest.current = props;
    const [relays] = useState<Record<string, Callback>>({});
    const passed = { ...props };
    for (const name in props) {
      if (typeof props[name] !== 'function') continue;
      relays[name] ??= (...values) => (latest.current[name] as Callback)(...values);
      passed[name] = relays[name];
    }
    return <Memoised {...passed} />;
  } as unknown as Control;
}

/** The same list or object as last time, for as long as its members are the same. */
export function useLasting<Value>(value: Value): Value {
  const last = useRef(value);
  if (!shallow(last.current, value)) last.current = value;
  return last.current;
}
