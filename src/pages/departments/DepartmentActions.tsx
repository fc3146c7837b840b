import { EllipsisOutlined } from '@ant-design/icons';
import type { Department, DepartmentAction } from '@contract/departments';
import { useAccess } from '@umijs/max';
import { Button, Dropdown, type MenuProps } from 'antd';
import type { ReactElement } from 'react';
import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import styles from './departments.module.css';
import type { Task, Tasks } from './useTasks';

interface Offer {
  task: Task;
  label: MessageKey;
  /** Any one of them will do. */
  needs: DepartmentAction[];
  /** Stands in the row where there is room, not in the menu. */
  isFrequent?: boolean;
}

const offers: Offer[] = [
  { task: 'addChild', label: 'departments.addChild', needs: ['addChild'], isFrequent: true },
  { task: 'edit', label: 'common.edit', needs: ['edit', 'setLimit'], isFrequent: true },
  { task: 'rename', label: 'departments.rename', needs: ['edit'] },
  { task: 'move', label: 'departments.move', needs: ['move'] },
  { task: 'remove', label: 'departments.remove', needs: ['remove'] },
];

interface DepartmentActionsProps extends Pick<Tasks, 'start'> {
  department: Department;
  tabIndex: number;
  isCompact: boolean;
}

export function DepartmentActions({ department, tabIndex, isCompact, start }: DepartmentActionsProps): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const allowed = offers.filter(({ needs }) => needs.some((action) => can(department, action)));
  const inRow = allowed.filter(({ isFrequent }) => isFrequent && !isCompact);
  const items: MenuProps['items'] = allowed
    .filter((offer) => !inRow.includes(offer))
    .map(({ task, label }) => ({
      key: task,
      label: t(label),
      danger: task === 'remove',
      onClick: ({ domEvent }) => {
        // The Enter that chooses the item would go on to submit the form that it opens.
        domEvent.preventDefault();
        start(task, department);
      },
    }));

  return (
    <div className={styles.actions}>
      {inRow.map(({ task, label }) => (
        <Button key={task} type="link" size="small" tabIndex={tabIndex} onClick={() => start(task, department)}>
          {t(label)}
        </Button>
      ))}
      {items.length > 0 && (
        <Dropdown autoFocus destroyOnHidden trigger={['click']} placement="bottomRight" menu={{ items }}>
          <Button
            type="text"
            size="small"
            className={styles.more}
            tabIndex={tabIndex}
            icon={<EllipsisOutlined aria-hidden />}
            aria-haspopup="menu"
            aria-label={t('departments.more', { name: department.name })}
          />
        </Dropdown>
      )}
    </div>
  );
}
