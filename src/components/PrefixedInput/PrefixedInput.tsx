import { Input, type InputProps, type InputRef } from 'antd';
import { type ChangeEvent, type ReactElement, type Ref, useId } from 'react';
import styles from './PrefixedInput.module.css';

// `maxLength` would cut off a pasted value before its prefix is taken away.
export interface PrefixedInputProps extends Omit<InputProps, 'prefix' | 'value' | 'onChange' | 'maxLength'> {
  ref?: Ref<InputRef>;
  prefix: string;
  /** With the prefix, or empty. A value that lacks the prefix shows whole, and gains it when it is edited. */
  value?: string | null;
  onChange?: (value: string) => void;
}

/** A field whose value starts with a fixed text that can't be edited. */
export function PrefixedInput({ prefix, value, onChange, ...inputProps }: PrefixedInputProps): ReactElement {
  const prefixId = useId();
  const shownPrefix = !value || value.startsWith(prefix) ? prefix : '';

  function change({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    const { data, isComposing } = nativeEvent as InputEvent;
    const pasted = data && !isComposing ? asWholeValue(data, prefix) : undefined;
    onChange?.(pasted ?? (target.value && prefix + target.value));
  }

  return (
    <Input
      autoComplete="off"
      spellCheck={false}
      {...inputProps}
      aria-describedby={[prefixId, inputProps['aria-describedby']].join(' ').trim()}
      classNames={{ prefix: styles.prefix }}
      prefix={<span id={prefixId}>{shownPrefix}</span>}
      value={value?.slice(shownPrefix.length) ?? ''}
      onChange={change}
    />
  );
}

/** Text that arrives at once and starts with the prefix is a whole value. Spaces around it came with the copying. */
function asWholeValue(text: string, prefix: string): string | undefined {
  if (!prefix) return undefined;
  return [text.trim(), text.trimEnd()].find((whole) => whole.startsWith(prefix) && whole !== prefix);
}
