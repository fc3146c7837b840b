import { Input, type InputProps } from 'antd';
import { type ReactElement, useState } from 'react';
import { formatMoney } from '../columns';
import styles from './MoneyInput.module.css';
import { parseMoney } from './money';
import { useMoneyCheck } from './useMoneyCheck';

export interface MoneyInputProps extends Omit<InputProps, 'value' | 'defaultValue' | 'onChange' | 'type'> {
  value?: string | null;
  /** An ISO 4217 code. An amount with another currency's sign is then invalid. */
  currency?: string;
  /** Gets an exact decimal, or null when empty. Invalid text is passed on unchanged, for validation to refuse. */
  onChange?: (value: string | null) => void;
}

function toValue(text: string, currency?: string): string | null {
  return parseMoney(text, currency) ?? (text.trim() || null);
}

function toText(value: string | null, currency?: string): string {
  const amount = value && parseMoney(value, currency);
  return amount ? formatMoney(amount) : (value ?? '');
}

export function MoneyInput({ value = null, currency, onChange, onBlur, ...inputProps }: MoneyInputProps): ReactElement {
  const problem = useMoneyCheck(currency)(value);
  const [typed, setTyped] = useState<string>();
  // What is being typed stays as it is, unless the value has been replaced from outside.
  const isTyping = typed !== undefined && toValue(typed, currency) === value;

  return (
    <Input
      inputMode="decimal"
      autoComplete="off"
      classNames={{ input: styles.amount }}
      {...inputProps}
      {...(problem && !isTyping && { status: 'error', 'aria-invalid': true, title: problem })}
      value={isTyping ? typed : toText(value, currency)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange?.(toValue(target.value, currency));
      }}
      onBlur={(event) => {
        setTyped(undefined);
        onBlur?.(event);
      }}
    />
  );
}
