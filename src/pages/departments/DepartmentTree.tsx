import type { Department } from '@contract/departments';
import { listLimits } from '@contract/limits';
import { useAccess } from '@umijs/max';
import type { ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import { TreeTable } from '@/components/TreeTable';
import { useUrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import styles from './departments.module.css';
import { useDepartmentColumns } from './useDepartmentColumns';
import { useDragToMove } from './useDragToMove';
import type { Tasks } from './useTasks';

/** The window, less what stands above the table. */
const maxHeight = 'max(320px, 100dvh - 256px - var(--page-tabs-height, 0px))';

const nameOf = ({ name }: Department): string => name;

export function DepartmentTree({ rows, tasks }: { rows: Department[]; tasks: Tasks }): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const [{ q }, changeUrl] = useUrlState<'q'>();
  const columns = useDepartmentColumns(tasks.start);
  const dragging = useDragToMove(tasks.reveal);

  return (
    <>
      <SearchInput
        className={styles.search}
        placeholder={t('departments.search')}
        maxLength={listLimits.searchLength}
        value={q}
        onSearch={(text) => changeUrl({ q: text })}
      />
      <TreeTable
        {...{ rows, nameOf, columns, dragging, maxHeight }}
        ref={tasks.table}
        label={t('menu.departments')}
        nameTitle={t('departments.field.name')}
        search={q}
        editors={tasks.nameEditors}
        onRename={(department) => can(department, 'edit') && tasks.start('rename', department)}
      />
    </>
  );
}
