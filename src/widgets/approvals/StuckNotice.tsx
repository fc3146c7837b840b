import type { Approval } from '@contract/approvals';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

export function StuckNotice({ approval }: { approval: Approval }): ReactElement | null {
  const t = useTranslate();
  if (!approval.waitsForNobody) return null;
  // Handling is no step of the chain, and can't be reassigned.
  const isHandling = approval.chain.every(({ state }) => state !== 'current');
  const remedy = approval.interventions.includes('reassign') ? 'reassign' : 'ask';
  return (
    <Alert
      showIcon
      type="error"
      title={t('approvals.stuck')}
      description={t(`approvals.stuck.${isHandling ? 'handling' : remedy}`)}
    />
  );
}
