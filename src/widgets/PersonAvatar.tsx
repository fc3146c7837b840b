import type { Reference } from '@contract/fields';
import { Avatar, theme } from 'antd';
import type { ReactElement } from 'react';
import styles from './PersonAvatar.module.css';

const hues = ['blue', 'purple', 'cyan', 'green', 'magenta', 'volcano', 'geekblue', 'gold'] as const;

/** The colour comes from the id, so that namesakes tend to look different. */
export function PersonAvatar({ person, size }: { person: Reference; size: number }): ReactElement {
  const { token } = theme.useToken();
  const hue = hues[person.id % hues.length] ?? 'blue';
  const [initial] = person.name.toUpperCase();
  return (
    <span aria-hidden>
      <Avatar size={size} style={{ background: token[`${hue}2`], color: token[`${hue}9`], fontSize: size / 2 }}>
        <span className={styles.initial} data-initial={initial} />
      </Avatar>
    </span>
  );
}
