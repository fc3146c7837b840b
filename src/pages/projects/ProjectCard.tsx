import { ProDescriptions, type ProDescriptionsColumn } from '@ant-design/pro-components';
import type { ProjectDetail } from '@contract/projects';
import { Card, Flex } from 'antd';
import type { ReactElement } from 'react';
import { CopyButton } from '@/components/CopyableInput';
import { EnumLabel } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { PersonLine } from './PersonLine';
import { useStatusOptions } from './useStatusOptions';

export function ProjectCard({ project }: { project: ProjectDetail }): ReactElement {
  const t = useTranslate();
  const statuses = useStatusOptions();
  const columns: ProDescriptionsColumn<ProjectDetail>[] = [
    {
      title: t('projects.field.code'),
      render: () => (
        <Flex align="center" gap={4}>
          {project.code}
          <CopyButton value={project.code} />
        </Flex>
      ),
    },
    { title: t('projects.field.status'), render: () => <EnumLabel value={project.status} options={statuses} /> },
    { title: t('projects.field.owner'), render: () => <PersonLine person={project.owner} /> },
    { title: t('projects.field.startsOn'), dataIndex: 'startsOn' },
    { title: t('projects.field.endsOn'), dataIndex: 'endsOn' },
  ];

  return (
    <Card>
      <ProDescriptions dataSource={project} columns={columns} column={{ xs: 1, sm: 2, md: 2, lg: 3 }} />
    </Card>
  );
}
