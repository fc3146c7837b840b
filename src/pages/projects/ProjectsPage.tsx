import { PlusOutlined } from '@ant-design/icons';
import type { Me } from '@contract/auth';
import { Access, history, useAccess } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { ListTable } from '@/components/ListTable';
import { prefetchList, useList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { Page } from '@/widgets/Page';
import { useProjectColumns } from './useProjectColumns';
import { toProjectsQuery, useProjectFilters } from './useProjectFilters';

export function loadData({ grants }: Me): Promise<void> | undefined {
  return grants['projects.read'] && prefetchList('GET /projects', toProjectsQuery);
}

export default function ProjectsPage(): ReactElement {
  const t = useTranslate();
  const { canCreateProjects } = useAccess();
  const list = useList('GET /projects', {
    toQuery: toProjectsQuery,
  });
  const filters = useProjectFilters(list);
  const columns = useProjectColumns();

  return (
    <Page
      title={t('menu.projects')}
      actions={
        <>
          <ExportButton route="GET /exports/projects" query={list.query} />
          <Access accessible={canCreateProjects}>
            <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => history.push('/projects/new')}>
              {t('projects.add')}
            </Button>
          </Access>
        </>
      }
    >
      <ListTable
        list={list}
        columns={columns}
        search={filters}
        selection={{
          labelOf: ({ name }) => name,
          actions: (rows) => <ExportSelectionButton route="GET /exports/projects" query={list.query} rows={rows} />,
        }}
        emptyText={t(canCreateProjects ? 'projects.empty.start' : 'projects.empty')}
        minWidth={1050}
      />
    </Page>
  );
}
