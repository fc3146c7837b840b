import type { DataColumn, DataTable } from '@contract/data';
import { Button, Flex, Table, type TableColumnsType, Tag, Typography } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { type Relation, relationsOf } from '../grid/relations';
import type { OpenSource } from '../source';
import styles from './schema.module.css';

interface SchemaTabProps {
  source: OpenSource;
  table: DataTable;
  onOpenTable(id: string): void;
}

type Index = DataTable['indexes'][number];

interface SectionProps<Row> {
  title: string;
  rows: Row[];
  rowKey: keyof Row & string;
  columns: TableColumnsType<Row>;
}

function Section<Row extends object>({ title, rows, rowKey, columns }: SectionProps<Row>): ReactNode {
  const id = useId();
  if (rows.length === 0) return null;
  return (
    <div>
      <h2 id={id} className={styles.title}>
        {title}
      </h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen, the keyboard has to scroll it. */}
      <section aria-labelledby={id} tabIndex={0} className={styles.scroller}>
        <Table size="small" pagination={false} dataSource={rows} rowKey={rowKey} columns={columns} />
      </section>
    </div>
  );
}

function code(text: string | null): ReactNode {
  return text !== null && <code className={styles.code}>{text}</code>;
}

export function SchemaTab({ source, table, onOpenTable }: SchemaTabProps): ReactElement {
  const t = useTranslate();
  const relations = relationsOf(source, table);
  const outgoing = relations.filter(({ isBackward }) => !isBackward);

  function linkTo({ id, target }: Relation): ReactElement {
    return (
      <Button key={id} type="link" size="small" className={styles.link} onClick={() => onOpenTable(target.id)}>
        {target.id}
      </Button>
    );
  }

  function tagsOf({ name, isGenerated }: DataColumn): ReactElement {
    const isKey = table.key.includes(name);
    const indexes = isKey ? [] : table.indexes.filter(({ columns }) => columns.includes(name));
    const isUnique = indexes.some((index) => index.isUnique && index.columns.length === 1);
    return (
      <Flex gap={4}>
        {isKey && <Tag className={styles.key}>{t('dataRow.schema.key')}</Tag>}
        {indexes.length > 0 && <Tag>{t(isUnique ? 'dataRow.schema.unique' : 'dataRow.schema.indexed')}</Tag>}
        {isGenerated && <Tag>{t('dataRow.schema.generated')}</Tag>}
      </Flex>
    );
  }

  const yesOrNo = (isSo: boolean): string => t(isSo ? 'dataRow.yes' : 'dataRow.no');
  const columns: TableColumnsType<DataColumn> = [
    { title: t('dataRow.schema.name'), render: (_, { name }) => <strong>{name}</strong> },
    {
      title: t('dataRow.schema.type'),
      render: (_, { type, labels }) => (
        <>
          {code(type)} {labels.length > 0 && <Typography.Text type="secondary">{labels.join(' | ')}</Typography.Text>}
        </>
      ),
    },
    { title: t('dataRow.schema.nullable'), render: (_, { isNullable }) => yesOrNo(isNullable) },
    { title: t('dataRow.schema.keys'), render: (_, column) => tagsOf(column) },
    { title: t('dataRow.default'), render: (_, column) => code(column.default) },
    {
      title: t('dataRow.schema.linksTo'),
      render: (_, { name }) => outgoing.filter(({ link }) => link.from.columns.includes(name)).map(linkTo),
    },
    { title: t('dataRow.schema.comment'), dataIndex: 'comment' },
  ];
  const linkColumns: TableColumnsType<Relation> = [
    { title: t('dataRow.schema.table'), render: (_, relation) => linkTo(relation) },
    {
      title: t('dataRow.schema.columns'),
      render: (_, { link }) => code(`${link.from.columns.join(', ')} → ${link.to.columns.join(', ')}`),
    },
    { title: t('dataRow.schema.onDelete'), render: (_, { link }) => t(`dataRow.schema.onDelete.${link.onDelete}`) },
  ];
  const indexColumns: TableColumnsType<Index> = [
    { title: t('dataRow.schema.name'), dataIndex: 'name' },
    { title: t('dataRow.schema.unique'), render: (_, { isUnique }) => yesOrNo(isUnique) },
    { title: t('dataRow.schema.definition'), render: (_, { definition }) => code(definition) },
  ];

  return (
    <Flex vertical gap="large">
      <Flex gap="small" align="baseline">
        <Tag>{t(`dataRow.kind.${table.kind}`)}</Tag>
        <Typography.Text type="secondary">{table.comment}</Typography.Text>
      </Flex>
      <Section title={t('dataRow.schema.columns')} rows={table.columns} rowKey="name" columns={columns} />
      <Section title={t('dataRow.schema.outgoing')} rows={outgoing} rowKey="id" columns={linkColumns} />
      <Section
        title={t('dataRow.schema.incoming')}
        rows={relations.filter(({ isBackward }) => isBackward)}
        rowKey="id"
        columns={linkColumns}
      />
      <Section title={t('dataRow.schema.indexes')} rows={table.indexes} rowKey="name" columns={indexColumns} />
    </Flex>
  );
}
