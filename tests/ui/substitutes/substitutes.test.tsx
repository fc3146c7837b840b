import { ProTable } from '@ant-design/pro-components';
import { screen } from '@testing-library/react';
import substituteImports from '../../../config/substitutes/loader.cjs';
import { renderInApp } from '../../support/ui-render';

test('a ProTable gets the search form and fields that it asks for, after a moment', async () => {
  const { container } = renderInApp(
    <ProTable
      rowKey="share"
      headerTitle="Shares"
      pagination={false}
      columns={[{ title: 'Share', dataIndex: 'share', valueType: 'percent' }]}
      dataSource={[{ share: 12.5 }]}
    />,
  );
  expect(screen.queryByText('12.50%')).toBeNull();

  expect(await screen.findByText('12.50%')).toBeVisible();
  expect(await screen.findByText('Shares')).toBeVisible();
  expect(await screen.findByLabelText('Share')).toBeEnabled();
  expect(container.querySelector('.ant-pro-card table')).toBeVisible();
});

test('the build fails when a library no longer has an import that is substituted', () => {
  const load = substituteImports.bind({ resourcePath: '/node_modules/@ant-design/pro-components/es/table/Table.js' });
  expect(load("import fields from '../field/ValueTypeToComponent';")).toBe(
    "import fields from '@/substitutes/proFields';",
  );
  expect(() => load("import fields from '../field/Fields';")).toThrow('no longer imports');
});
