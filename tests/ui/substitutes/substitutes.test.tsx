import { ProTable } from '@ant-design/pro-components';
import { screen } from '@testing-library/react';
import { parse, stringify } from '@/substitutes/queryString';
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

test('a query string holds lists, nulls and any text, and refuses what it can’t hold', () => {
  const query = { q: 'a&b=李+', id: [1, 2], none: null, absent: undefined, off: false, cut: '😀'.slice(0, 1) };
  expect(stringify(query)).toBe('q=a%26b%3D%E6%9D%8E%2B&id=1&id=2&none&off=false&cut=%EF%BF%BD');
  expect(() => stringify({ range: { from: 1 } })).toThrow('range is nested');
  expect(parse).toThrow('as an object');
});

test('the build fails when a library no longer has an import that is substituted', () => {
  const load = substituteImports.bind({ resourcePath: '/node_modules/umi-request/dist/index.esm.js' });
  expect(load("import { parse } from 'qs';")).toBe("import { parse } from '@/substitutes/queryString';");
  expect(() => load("import { parse } from 'querystring';")).toThrow('no longer imports /^qs$/');
});
