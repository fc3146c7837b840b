import { listLimits } from '../contract/limits';
import type { List } from '../contract/lists';
import type { Person } from '../contract/people';
import { sortKeyOf } from '../server/platform/search-text';
import { type Get, withCompany } from './company';
import { type Figure, percentile95 } from './figures';

const headCount = 10_000;
const goal = 50;

type Query = Record<string, string | number>;

/** Each kind of request, with the queries that it takes turns with. Searches are for people whom the reader can see. */
async function queriesFor(get: Get): Promise<Record<string, Query[]>> {
  const { items, total } = await get<List<Person>>('/people', { sort: 'hiredOn', pageSize: listLimits.maxPageSize });
  const lastPage = Math.ceil(total / listLimits.defaultPageSize);
  const sortedBy = (sort: string): Query[] =>
    [1, Math.ceil(lastPage / 2), lastPage].flatMap((page) => ['asc', 'desc'].map((order) => ({ sort, order, page })));
  const searching = (text: (person: Person) => string | null | undefined): Query[] =>
    items.map((person) => ({ q: text(person) ?? '' }));

  return {
    'first page': [{}],
    'last page': [{ page: lastPage }],
    'sorted by name': sortedBy('name'),
    'sorted by staff number': sortedBy('staffNumber'),
    'sorted by mobile': sortedBy('mobile'),
    'sorted by grade': sortedBy('grade'),
    'sorted by hire date': sortedBy('hiredOn'),
    filtered: items.map(({ department, roles }) => ({
      departmentId: department?.id ?? '',
      roleId: roles[0]?.id ?? '',
      status: 'active',
    })),
    'search by name': searching(({ name }) => name),
    'search by pinyin': searching(({ name }) => sortKeyOf(name).replaceAll(' ', '')),
    'search by one letter': searching(({ name }) => sortKeyOf(name)[0]),
    'search by staff number': searching(({ staffNumber }) => staffNumber),
    'search by mobile': searching(({ mobile }) => mobile?.slice(-8)),
  };
}

export function benchmarkPeople(): Promise<Figure[]> {
  return withCompany(
    headCount,
    async (signIn) => {
      const figures: Figure[] = [];
      for (const role of ['administrator', 'departmentHead'] as const) {
        const { get } = await signIn(role);
        for (const [kind, queries] of Object.entries(await queriesFor(get))) {
          const milliseconds = await percentile95((run) => get('/people', queries[run % queries.length] as Query));
          figures.push({ name: `people as ${role}: ${kind}, p95`, milliseconds, goal });
        }
      }
      return figures;
    },
    { withHours: false },
  );
}
