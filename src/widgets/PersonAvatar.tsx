import type { Reference } from '@contract/fields';
import { type ReactElement, useState } from 'react';
import { urlOf } from '@/services/api';
import styles from './PersonAvatar.module.css';

const hues = ['blue', 'purple', 'cyan', 'green', 'magenta', 'volcano', 'geekblue', 'gold'] as const;

interface PersonAvatarProps {
  person: Reference & { avatarId?: string | null };
  size: number;
}

/**
 * Without a picture, the colour comes from the id, so that namesakes tend to look different. antd's Avatar measures its
 * text, which would cost a layout in every row of a list.
 */
export function PersonAvatar({ person, size }: PersonAvatarProps): ReactElement {
  const [brokenPicture, setBrokenPicture] = useState<string>();
  const hue = hues[person.id % hues.length];
  const [initial] = person.name.toUpperCase();
  const picture =
    person.avatarId && urlOf('GET /people/:id/avatar/:fileId', { id: person.id, fileId: person.avatarId });
  return (
    <span
      aria-hidden
      className={styles.avatar}
      style={{ background: `var(--ant-${hue}-2)`, color: `var(--ant-${hue}-9)`, fontSize: size / 2 }}
    >
      {picture && picture !== brokenPicture ? (
        <img alt="" src={picture} onError={() => setBrokenPicture(picture)} />
      ) : (
        <span className={styles.initial} data-initial={initial} />
      )}
    </span>
  );
}
