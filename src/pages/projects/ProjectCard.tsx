import type { ProjectDetail } from '@contract/projects';
import { Card, Flex } from 'antd';
import type { ReactElement } from 'react';
import { CopyButton } from '@/components/CopyableInput';
import { EnumLabel } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { Facts } from '@/widgets/Facts';
import { PersonLine } from './PersonLine';
import { useStatusOptions } from './useStatusOptions';

export function ProjectCard({ project }: { project: ProjectDetail }): ReactElement {
  const t = useTranslate();
  const statuses = useStatusOptions();
  const values = {
    code: (
      <Flex align="center" gap={4}>
        {project.code}
        <CopyButton value={project.code} />
      </Flex>
    ),
    status: <EnumLabel value={project.status} options={statuses} />,
    startsOn: project.startsOn,
    endsOn: project.endsOn,
    owner: <PersonLine person={project.owner} />,
  };

  return (
    <Card>
      <Facts values={values} labelOf={(field) => t(`projects.field.${field}`)} />
    </Card>
  );
}
