import { type ReactElement, useEffect } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './palette.module.css';
import type { Match, MatchGroup } from './types';

interface MatchListProps {
  id: string;
  groups: MatchGroup[];
  active: Match | undefined;
  onPoint(match: Match): void;
  onOpen(match: Match): void;
}

export function optionId(listId: string, { path }: Match): string {
  return listId + path;
}

/** The focus stays in the palette's field, which names the active option. */
export function MatchList({ id, groups, active, onPoint, onOpen }: MatchListProps): ReactElement {
  const t = useTranslate();
  const activeId = active && optionId(id, active);
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  return (
    <div id={id} role="listbox" aria-label={t('palette.open')} className={styles.list}>
      {groups.map(({ title, matches }) => (
        <fieldset key={title}>
          <legend>{title}</legend>
          {matches.map((match) => (
            <button
              key={match.path}
              id={optionId(id, match)}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={match === active}
              onMouseMove={() => onPoint(match)}
              onClick={() => onOpen(match)}
            >
              <span>{match.label}</span> <small>{match.details}</small>
            </button>
          ))}
        </fieldset>
      ))}
    </div>
  );
}
