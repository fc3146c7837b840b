import { useIntl } from '@umijs/max';
import { useCallback } from 'react';
import type english from '../../locales/en-US/pages';

export type MessageKey = keyof typeof english;

export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

/** Like `formatMessage`, but a key that has no message fails the type check. */
export function useTranslate(): Translate {
  const intl = useIntl();
  return useCallback((id, values) => intl.formatMessage({ id }, values), [intl]);
}
