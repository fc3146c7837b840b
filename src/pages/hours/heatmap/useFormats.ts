import { useIntl } from '@umijs/max';
import { useMemo } from 'react';
import { type Formats, formatsFor } from './formats';

export function useFormats(): Formats {
  const { locale } = useIntl();
  return useMemo(() => formatsFor(locale), [locale]);
}
