import type { ProjectDetail } from '@contract/projects';
import { Card, Flex } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { CopyButton } from '@/components/CopyableInput';
import { EnumLabel, orEmptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { PersonLine } from './PersonLine';
import styles from './projects.module.css';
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
  } satisfies Record<string, ReactNode>;

  return (
    <Card>
      <dl className={styles.facts}>
        {(Object.keys(values) as (keyof typeof values)[]).map((field) => (
          <div key={field}>
            <dt>{t(`projects.field.${field}`)}</dt>
            <dd>{orEmptyMark(values[field])}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
