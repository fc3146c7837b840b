import { App, Button, Card } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import styles from './approvals.module.css';
import { Chain } from './Chain';
import { InterventionDialog, type InterventionDialogProps } from './InterventionDialog';
import type { ApprovalProps } from './types';

/** Who approves, and what the reader can do about that. */
export function ChainCard({ request, approval, hint }: ApprovalProps & { hint?: string }): ReactElement | null {
  const t = useTranslate();
  const { message } = App.useApp();
  const [asked, setAsked] = useState<InterventionDialogProps['intervention']>();
  const { chain, interventions } = approval;
  if (chain.length === 0) return null;

  async function nudge(): Promise<void> {
    await api('POST /approvals/:type/:id/nudge', { params: request });
    message.success(t('approvals.nudge.done'));
  }

  return (
    <Card title={t('approvals.chain')}>
      {hint && <p className={styles.hint}>{hint}</p>}
      <Chain steps={chain} />
      <div className={styles.interventions}>
        {interventions.map((intervention) =>
          intervention === 'nudge' ? (
            <ActionButton key={intervention} onClick={nudge}>
              {t('approvals.nudge')}
            </ActionButton>
          ) : (
            <Button key={intervention} onClick={() => setAsked(intervention)}>
              {t(`approvals.${intervention}`)}
            </Button>
          ),
        )}
      </div>
      {asked && (
        <InterventionDialog request={request} chain={chain} intervention={asked} onClose={() => setAsked(undefined)} />
      )}
    </Card>
  );
}
