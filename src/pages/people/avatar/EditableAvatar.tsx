import { CameraOutlined } from '@ant-design/icons';
import type { Person } from '@contract/people';
import { useAccess } from '@umijs/max';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import { AvatarDialog } from './AvatarDialog';
import styles from './avatar.module.css';

export function EditableAvatar({ person }: { person: Person }): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const [isEditing, setEditing] = useState(false);
  const avatar = <PersonAvatar person={person} size={64} />;

  if (!can(person, 'editAvatar')) return avatar;
  return (
    <>
      <button
        type="button"
        className={styles.button}
        title={t('people.avatar.change')}
        aria-label={t('people.avatar.change')}
        onClick={() => setEditing(true)}
      >
        {avatar}
        <CameraOutlined aria-hidden className={styles.camera} />
      </button>
      {isEditing && <AvatarDialog person={person} onClose={() => setEditing(false)} />}
    </>
  );
}
