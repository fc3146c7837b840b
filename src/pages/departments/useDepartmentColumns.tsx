import type { Department } from '@contract/departments';
import { Link, useAccess } from '@umijs/max';
import { Flex, Grid, Tag } from 'antd';
import { useMemo } from 'react';
import { formatMoney, orEmptyMark } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import type { TreeColumn } from '@/components/TreeTable';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import { DepartmentActions } from './DepartmentActions';
import styles from './departments.module.css';
import type { Tasks } from './useTasks';

const formatCount = new Intl.NumberFormat('en-US').format;

export function useDepartmentColumns(start: Tasks['start']): TreeColumn<Department>[] {
  const t = useTranslate();
  const { canWriteDepartments, canSetApprovalLimits } = useAccess();
  const { currency } = useMe().company;
  const isCompact = Grid.useBreakpoint().md === false;

  return useMemo(() => {
    const facts: TreeColumn<Department>[] = [
      {
        key: 'head',
        title: t('departments.field.head'),
        width: isCompact ? 96 : 176,
        render: (department) =>
          orEmptyMark(department.head, (head) => (
            <Flex align="center" gap="small" className={styles.head}>
              {!isCompact && <PersonAvatar person={head} size={24} />}
              <Ellipsis>{head.name}</Ellipsis>
              {!head.active && <Tag>{t('people.status.deactivated')}</Tag>}
            </Flex>
          )),
      },
      {
        key: 'headCount',
        title: t('departments.headCount'),
        width: 88,
        align: 'end',
        render: ({ headCount }) => orEmptyMark(headCount, formatCount),
      },
      {
        key: 'totalHeadCount',
        title: t('departments.totalHeadCount'),
        width: 128,
        align: 'end',
        render: ({ id, name, totalHeadCount: count }, tabIndex) =>
          count ? (
            <Link
              to={`/people?departmentId=${id}`}
              className={styles.count}
              tabIndex={tabIndex}
              aria-label={t('departments.totalHeadCount.link', { count, name })}
            >
              {formatCount(count)}
            </Link>
          ) : (
            orEmptyMark(count)
          ),
      },
      {
        key: 'approvalLimit',
        title: t('departments.field.approvalLimit'),
        width: 144,
        align: 'end',
        render: ({ approvalLimit }) =>
          orEmptyMark(approvalLimit, (limit) => <Ellipsis>{formatMoney(limit, currency)}</Ellipsis>),
      },
    ];
    const actions: TreeColumn<Department> = {
      key: 'actions',
      title: <span className={isCompact ? styles.unseen : styles.actions}>{t('common.actions')}</span>,
      width: isCompact ? 48 : 192,
      isPinned: true,
      render: (department, tabIndex) => <DepartmentActions {...{ department, tabIndex, isCompact, start }} />,
    };
    // A phone has room for the name and the head.
    const shown = isCompact ? facts.filter(({ key }) => key === 'head') : facts;
    return canWriteDepartments || canSetApprovalLimits ? [...shown, actions] : shown;
  }, [t, canWriteDepartments, canSetApprovalLimits, currency, isCompact, start]);
}
