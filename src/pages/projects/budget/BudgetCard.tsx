import type { ProjectDetail } from '@contract/projects';
import { useAccess } from '@umijs/max';
import { useLocalStorageState } from 'ahooks';
import { Card, Flex, Switch } from 'antd';
import { type ReactElement, useId, useRef } from 'react';
import { EditableTable, type EditableTableHandle } from '@/components/EditableTable';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useTranslate } from '@/locales/useTranslate';
import { BudgetSummary } from './BudgetSummary';
import styles from './budget.module.css';
import { budgetSource } from './budgetSource';
import { useBudgetTable } from './useBudgetTable';

export function BudgetCard({ project }: { project: ProjectDetail }): ReactElement | null {
  const t = useTranslate();
  const { can } = useAccess();
  const canEdit = can(project, 'editBudget');
  const definition = useBudgetTable({
    canAdd: canEdit,
    canLock: canEdit && can(project, 'lockBudget'),
    showsUse: true,
  });
  const [isLive, setLive] = useLocalStorageState('backdesk_budget_live', { defaultValue: false });
  const switchId = useId();
  const table = useRef<EditableTableHandle>(null);
  useLeaveGuard(() => table.current?.isDirty() ?? false);

  if (!project.budget) return null;
  return (
    <Card title={t('budgetLines.budget')} classNames={{ body: styles.card }}>
      <EditableTable
        key={project.id}
        ref={table}
        mode={canEdit && isLive ? 'live' : 'row'}
        definition={definition}
        rows={project.budget.lines}
        source={budgetSource(project.id)}
        emptyText={t('budgetLines.empty')}
        summary={(lines) => <BudgetSummary lines={lines} />}
        toolbar={
          canEdit && (
            <Flex gap="small" align="center">
              <label htmlFor={switchId}>{t('budgetLines.live')}</label>
              <Switch id={switchId} checked={isLive} onChange={(checked) => setLive(checked)} />
            </Flex>
          )
        }
      />
    </Card>
  );
}
