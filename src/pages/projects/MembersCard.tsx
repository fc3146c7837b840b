import type { PersonSummary } from '@contract/people';
import { Button, Card, Typography } from 'antd';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { PersonLine } from './PersonLine';
import styles from './projects.module.css';

const shownAtFirst = 10;

export function MembersCard({ members }: { members: PersonSummary[] }): ReactElement {
  const t = useTranslate();
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? members : members.slice(0, shownAtFirst);
  const count = members.length;
  const title = t('projects.members.title', { count });

  const showAll = shown.length < count && (
    <Button type="link" size="small" onClick={() => setShowsAll(true)}>
      {t('projects.members.showAll', { count })}
    </Button>
  );
  return (
    <Card title={title} extra={showAll}>
      {count === 0 ? (
        <Typography.Text type="secondary">{t('projects.members.none')}</Typography.Text>
      ) : (
        <ul aria-label={title} className={styles.members}>
          {shown.map((person) => (
            <li key={person.id}>
              <PersonLine person={person} />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
