import { textLimits } from '@contract/limits';
import { Input } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { randomKey } from '@/services/randomKey';
import styles from './approvals.module.css';
import type { RequestKey } from './types';

const blank = { comment: '', idempotencyKey: '' };

export function CommentForm({ request }: { request: RequestKey }): ReactElement {
  const t = useTranslate();
  const [draft, setDraft] = useState(blank);
  const { comment, idempotencyKey } = draft;
  const isBlank = comment.trim() === '';
  useLeaveGuard(() => !isBlank);

  async function send(): Promise<void> {
    await api('POST /approvals/:type/:id/comments', { params: request, body: { comment }, idempotencyKey });
    setDraft((now) => (now === draft ? blank : now));
  }

  return (
    <div className={styles.commentForm}>
      <Input.TextArea
        aria-label={t('approvals.comment.write')}
        placeholder={t('approvals.comment.write')}
        autoSize={{ minRows: 2, maxRows: 8 }}
        maxLength={textLimits.comment}
        value={comment}
        onChange={({ target }) => setDraft({ comment: target.value, idempotencyKey: randomKey() })}
      />
      <ActionButton disabledReason={isBlank ? t('approvals.comment.blank') : undefined} onClick={send}>
        {t('approvals.comment.send')}
      </ActionButton>
    </div>
  );
}
