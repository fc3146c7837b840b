import { PageContainer, type ProColumns, ProTable, type RequestData } from '@ant-design/pro-components';
import { Avatar, Button, Space, Tag } from 'antd';
import type { ReactElement } from 'react';
import type { Person } from '../../../../../contract/people';

// The product's columns and its four filters. Unlike there, no text is cut off, and the grade is no input.
const columns: ProColumns<Person>[] = [
  {
    title: 'Name',
    dataIndex: 'name',
    sorter: true,
    render: (_, { id, name }) => (
      <Space>
        <Avatar size={24}>{name[0]}</Avatar>
        <a href={`/people/${id}`}>{name}</a>
      </Space>
    ),
  },
  { title: 'Staff no.', dataIndex: 'staffNumber', sorter: true, search: false },
  { title: 'Department', dataIndex: ['department', 'name'] },
  { title: 'Title', dataIndex: 'title', search: false },
  { title: 'Mobile', dataIndex: 'mobile', sorter: true, search: false },
  { title: 'Grade', dataIndex: 'grade', sorter: true, search: false },
  {
    title: 'Roles',
    dataIndex: 'roles',
    render: (_, { roles }) => roles.map(({ id, name }) => <Tag key={id}>{name}</Tag>),
  },
  { title: 'Hired on', dataIndex: 'hiredOn', valueType: 'date', sorter: true, search: false },
  { title: 'Status', dataIndex: 'active', hideInTable: true, valueEnum: { true: 'Active', false: 'Deactivated' } },
  {
    title: 'Actions',
    valueType: 'option',
    render: () =>
      ['Edit', 'Deactivate'].map((label) => (
        <a key={label} href={`#${label}`}>
          {label}
        </a>
      )),
  },
];

async function load({ current = 1, pageSize = 20 }): Promise<RequestData<Person>> {
  const { data } = await (await fetch(`/api/v1/people?status=active&page=${current}&pageSize=${pageSize}`)).json();
  return { data: data.items, total: data.total, success: true };
}

export default function People(): ReactElement {
  return (
    <PageContainer extra={['Export', 'Import', 'Add person'].map((label) => <Button key={label}>{label}</Button>)}>
      <ProTable<Person> rowKey="id" columns={columns} request={load} rowSelection={{}} />
    </PageContainer>
  );
}
