import type { List } from '@contract/lists';
import { Link } from '@umijs/max';
import { Card, Empty, Flex } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { type Loadable, Loaded } from '@/widgets/Loaded';
import styles from './home.module.css';

interface HomeCardProps<Item> {
  title: string;
  from: Loadable<List<Item>>;
  /** The page with the whole list. */
  listPath: string;
  emptyText: string;
  action?: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** The first few of a list, and the way to the rest. */
export function HomeCard<Item>({
  title,
  from,
  listPath,
  emptyText,
  action,
  children,
}: HomeCardProps<Item>): ReactElement {
  const t = useTranslate();
  const titleId = useId();
  const count = from.data?.total ?? 0;

  return (
    <Card
      role="region"
      aria-labelledby={titleId}
      classNames={{ header: styles.header, body: styles.body }}
      title={<h2 id={titleId}>{title}</h2>}
      extra={
        <Flex align="center" gap="middle">
          {count > 0 && <Link to={listPath}>{t('home.seeAll', { count })}</Link>}
          {action}
        </Flex>
      }
    >
      <Loaded from={from}>
        {({ items }) =>
          items.length > 0 ? children(items) : <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={emptyText} />
        }
      </Loaded>
    </Card>
  );
}
