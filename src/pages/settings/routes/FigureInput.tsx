import type { ApprovalTypeName } from '@contract/choices';
import type { ReactElement } from 'react';
import { MoneyInput, type MoneyInputProps } from '@/components/MoneyInput';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';

/** What requests of a type are routed by: an amount, or a number of hours. */
export function FigureInput({ of, ...inputProps }: MoneyInputProps & { of: ApprovalTypeName }): ReactElement {
  const t = useTranslate();
  const { currency } = useMe().company;
  return <MoneyInput {...inputProps} currency={currency} suffix={t(`routes.unit.${of}`, { currency })} />;
}
