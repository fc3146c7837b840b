import type { PersonSummary } from '@contract/people';
import { Flex, Tag } from 'antd';
import type { ReactElement } from 'react';
import { Ellipsis } from '@/components/Ellipsis';
import { useTranslate } from '@/locales/useTranslate';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import styles from './projects.module.css';

/** No link: whoever sees a project sees who is on it, but may not be allowed their pages. */
export function PersonLine({ person }: { person: PersonSummary }): ReactElement {
  const t = useTranslate();
  const details = [person.staffNumber, person.department?.name].filter(Boolean).join(' · ');
  return (
    <Flex align="center" gap="small">
      <PersonAvatar person={person} size={32} />
      <div className={styles.person}>
        <Flex align="center" gap="small">
          <Ellipsis>{person.name}</Ellipsis>
          {!person.active && <Tag>{t('people.status.deactivated')}</Tag>}
        </Flex>
        <small>
          <Ellipsis>{details}</Ellipsis>
        </small>
      </div>
    </Flex>
  );
}
