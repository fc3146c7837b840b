import { textLimits } from '@contract/limits';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ProFormTextArea } from '../proFields';

/** A form's `comment`. As a reason, it is required. */
export function CommentItem({ isReason }: { isReason: boolean }): ReactElement {
  const t = useTranslate();
  return (
    <ProFormTextArea
      name="comment"
      label={t(isReason ? 'approvals.reason' : 'approvals.comment.optional')}
      rules={isReason ? [{ required: true, whitespace: true, message: t('approvals.reason.required') }] : []}
      fieldProps={{ maxLength: textLimits.comment }}
    />
  );
}
