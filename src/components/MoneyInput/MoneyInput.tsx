import { Input, type InputProps } from 'antd';
import { type ReactElement, useState } from 'react';
import { formatMoney } from '../columns';
import styles from './MoneyInput.module.css';
import { parseMoney } from './money';
import { useMoneyCheck } from './useMoneyCheck';

export interface MoneyInputProps extends Omit<InputProps, 'value' | 'defaultValue' | 'onChange' | 'type'> {
  value?: string | null;
  /** Gets an exact decimal, or null when empty. Text that is no amount comes as it is, for a check to refuse. */
  onChange?: (value: string | null) => void;
}

function toValue(text: string): string | null {
  return parseMoney(text) ?? (text.trim() || null);
}

function toText(value: string | null): string {
  const amount = value && parseMoney(value);
  return amount ? formatMoney(amount) : (value ?? '');
}

export function MoneyInput({ value = null, onChange, onBlur, ...inputProps }: MoneyInputProps): ReactElement {
  const problem = useMoneyCheck()(value);
  const [typed, setTyped] = useState<string>();
  // What is being typed stays as it is, unless the value has been replaced from outside.
  const isTyping = typed !== undefined && toValue(typed) === value;

  return (
    <Input
      inputMode="decimal"
      autoComplete="off"
      classNames={{ input: styles.amount }}
      {...inputProps}
      {...(problem && !isTyping && { status: 'error', 'aria-invalid': true, title: problem })}
      value={isTyping ? typed : toText(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange?.(toValue(target.value));
      }}
      onBlur={(event) => {
        setTyped(undefined);
        onBlur?.(event);
      }}
    />
  );
}
