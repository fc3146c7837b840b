import { ProCard } from '@ant-design/pro-components';
import type { List } from '@contract/lists';
import { Link } from '@umijs/max';
import { Empty, Flex } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { type Loadable, Loaded } from '../Loaded';
import styles from './summaries.module.css';

export const rowsPerCard = 5;

interface ListCardProps<Item> {
  title: string;
  from: Loadable<List<Item>>;
  /** The page with the whole list. */
  listPath?: string;
  emptyText: string;
  action?: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** The first few records of a list, with a link to the rest. */
export function ListCard<Item>({
  title,
  from,
  listPath,
  emptyText,
  action,
  children,
}: ListCardProps<Item>): ReactElement {
  const t = useTranslate();
  const titleId = useId();
  const count = from.data?.total ?? 0;

  return (
    <ProCard
      headerBordered
      role="region"
      aria-labelledby={titleId}
      classNames={{ header: styles.header, body: styles.body }}
      title={<h2 id={titleId}>{title}</h2>}
      extra={
        <Flex align="center" gap="middle">
          {count > 0 && listPath && <Link to={listPath}>{t('common.seeAll', { count })}</Link>}
          {action}
        </Flex>
      }
    >
      <Loaded from={from}>
        {({ items }) =>
          items.length > 0 ? children(items) : <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={emptyText} />
        }
      </Loaded>
    </ProCard>
  );
}

/** Lays out list cards in two columns, or in one on a narrow screen. */
export function ListCards({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.cards}>{children}</div>;
}
