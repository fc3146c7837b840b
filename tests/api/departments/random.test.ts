import fc from 'fast-check';
import { addPerson, as, type Client, sql, startForEachTest } from '../../support/api';

startForEachTest();

/** What the server should hold, kept the plain way. */
class Company {
  readonly units = new Map<number, { parentId: number | null; version: number; people: number }>();
  private serial = 0;

  constructor(private readonly admin: Client) {}

  private pick(choice: number) {
    return [...this.units.keys(), null][choice % (this.units.size + 1)];
  }

  private branch(id: number): number[] {
    return [id, ...[...this.units].flatMap(([other, { parentId }]) => (parentId === id ? this.branch(other) : []))];
  }

  private peopleIn(ids: number[]) {
    return ids.reduce((sum, id) => sum + this.units.get(id).people, 0);
  }

  async add(parentId: number | null) {
    const { data } = await this.admin.post('/departments', { name: `Unit ${++this.serial}`, parentId });
    this.units.set(data.id, { parentId, version: 1, people: 0 });
  }

  async hire(departmentId: number) {
    await this.admin.post('/people', { name: 'Newcomer', departmentId });
    this.units.get(departmentId).people += 1;
  }

  async move(id: number, parentId: number | null) {
    const unit = this.units.get(id);
    const isCycle = this.branch(id).includes(parentId);
    const { outcome } = await this.admin.patch(`/departments/${id}`, { version: unit.version, parentId });
    expect(outcome).toBe(isCycle ? 'invalid' : 'ok');
    if (!isCycle && parentId !== unit.parentId) Object.assign(unit, { parentId, version: unit.version + 1 });
  }

  async remove(id: number, moveTo: number | null) {
    const going = this.branch(id);
    const people = this.peopleIn(going);
    const query = `version=${this.units.get(id).version}&departments=${going.length}${moveTo ? `&moveTo=${moveTo}` : ''}`;
    const strands = people > 0 && (moveTo === null || going.includes(moveTo));
    expect((await this.admin.delete(`/departments/${id}?${query}`)).outcome).toBe(strands ? 'inUse' : 'ok');
    if (strands) return;
    if (people > 0) this.units.get(moveTo).people += people;
    for (const gone of going) this.units.delete(gone);
  }

  apply([kind, first, second]: ['add' | 'hire' | 'move' | 'remove', number, number]) {
    const id = this.pick(first);
    return id === null ? this.add(this.pick(second)) : this[kind](id, this.pick(second));
  }

  expected() {
    return [...this.units].map(([id, { parentId, version, people }]) => {
      return { id, parentId, version, headCount: people, totalHeadCount: this.peopleIn(this.branch(id)) };
    });
  }
}

test('any run of additions, hires, moves and removals leaves the tree and its counts as a plain model has them', async () => {
  const admin = as(await addPerson({ roles: ['administrator'] }));
  const kind = fc.constantFrom('add', 'add', 'hire', 'move', 'move', 'remove');
  const steps = fc.array(fc.tuple(kind, fc.nat(1000), fc.nat(1000)), { minLength: 25, maxLength: 25 });

  await fc.assert(
    fc.asyncProperty(steps, async (run) => {
      await sql('update people set department_id = null; delete from departments');
      const company = new Company(admin);
      for (const step of run) await company.apply(step);
      expect((await admin.get('/departments/tree')).data).toMatchObject(company.expected());
    }),
    { seed: 20_260_301, numRuns: 8 },
  );
});
