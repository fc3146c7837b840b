import { PlusOutlined } from '@ant-design/icons';
import { Access, useAccess } from '@umijs/max';
import { Button, Empty, Grid } from 'antd';
import type { ReactElement } from 'react';
import { Panel } from '@/components/Panel';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { DepartmentTree } from './DepartmentTree';
import { useTasks } from './useTasks';

export default function DepartmentsPage(): ReactElement {
  const t = useTranslate();
  const { canWriteDepartments, canAddTopDepartments } = useAccess();
  const isWide = Grid.useBreakpoint().md;
  const departments = useApiQuery('GET /departments/tree');
  const tasks = useTasks(departments.data);

  return (
    <Page
      title={t('menu.departments')}
      description={canWriteDepartments && isWide && departments.data?.length !== 0 && t('departments.hint')}
      actions={
        <Access accessible={canAddTopDepartments}>
          <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={tasks.addAtTop}>
            {t('departments.add')}
          </Button>
        </Access>
      }
    >
      <Panel>
        <Loaded from={departments}>
          {(rows) =>
            rows.length > 0 ? (
              <DepartmentTree rows={rows} tasks={tasks} />
            ) : (
              <Empty
                image={Empty.PRESENTED_IMAGE_SIMPLE}
                description={t(canAddTopDepartments ? 'departments.empty.start' : 'departments.empty')}
              />
            )
          }
        </Loaded>
      </Panel>
      {tasks.dialog}
    </Page>
  );
}
