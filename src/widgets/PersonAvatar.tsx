import type { Reference } from '@contract/fields';
import { Avatar, theme } from 'antd';
import type { ReactElement } from 'react';
import { urlOf } from '@/services/api';
import styles from './PersonAvatar.module.css';

const hues = ['blue', 'purple', 'cyan', 'green', 'magenta', 'volcano', 'geekblue', 'gold'] as const;

interface PersonAvatarProps {
  person: Reference & { avatarId?: string | null };
  size: number;
}

/** Without a picture, the colour comes from the id, so that namesakes tend to look different. */
export function PersonAvatar({ person, size }: PersonAvatarProps): ReactElement {
  const { token } = theme.useToken();
  const hue = hues[person.id % hues.length] ?? 'blue';
  const [initial] = person.name.toUpperCase();
  const picture =
    person.avatarId && urlOf('GET /people/:id/avatar/:fileId', { id: person.id, fileId: person.avatarId });
  return (
    <span aria-hidden>
      <Avatar
        alt=""
        src={picture}
        size={size}
        style={{ background: token[`${hue}2`], color: token[`${hue}9`], fontSize: size / 2 }}
      >
        <span className={styles.initial} data-initial={initial} />
      </Avatar>
    </span>
  );
}
