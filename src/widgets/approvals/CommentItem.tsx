import { textLimits } from '@contract/limits';
import { Form, Input } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

/** A form's `comment`. As a reason, it is required. */
export function CommentItem({ isReason }: { isReason: boolean }): ReactElement {
  const t = useTranslate();
  return (
    <Form.Item
      name="comment"
      label={t(isReason ? 'approvals.reason' : 'approvals.comment.optional')}
      rules={isReason ? [{ required: true, whitespace: true, message: t('approvals.reason.required') }] : []}
    >
      <Input.TextArea rows={3} maxLength={textLimits.comment} />
    </Form.Item>
  );
}
