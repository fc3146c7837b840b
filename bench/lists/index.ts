import { withPage } from '../browser';
import { type Session, withCompany } from '../company';
import { type Figure, percentileOf } from '../figures';
import { buildBaseline, serveSite } from './sites';
import { goHome, loadList, openList, returnWithoutApi, startAtHome } from './visits';

const rounds = 5;

/** Each with the share of the baseline's figure that the product may take. */
const measures = [
  { key: 'open', name: 'opening within the app, main thread', goal: 0.7 },
  { key: 'back', name: 'returning, main thread', goal: 0.2 },
  { key: 'cold', name: 'cold, until usable', goal: 1 },
] as const;

type Round = Record<(typeof measures)[number]['key'], number>;

async function measureRound(session: Session, checksCache: boolean): Promise<Round> {
  const cold = await withPage(session, loadList);
  return withPage(session, async (page) => {
    await startAtHome(page);
    const open = await openList(page);
    await goHome(page);
    const back = await openList(page);
    if (checksCache) await returnWithoutApi(page);
    return { cold, open, back };
  });
}

/** The people list against a plain ProTable page. The two take turns, so that a busy machine slows both alike. */
export async function benchmarkLists(): Promise<Figure[]> {
  const baselineFolder = await buildBaseline();
  return withCompany(
    200,
    async (signIn) => {
      const session = await signIn('administrator');
      const product = await serveSite('dist', session.origin);
      const baseline = await serveSite(baselineFolder, session.origin);
      const ours: Round[] = [];
      const theirs: Round[] = [];
      try {
        for (let round = 0; round < rounds; round++) {
          ours.push(await measureRound({ ...session, origin: product.origin }, round === 0));
          theirs.push(await measureRound({ ...session, origin: baseline.origin }, false));
        }
      } finally {
        product.close();
        baseline.close();
      }

      return measures.map(({ key, name, goal }) => {
        const medianOf = (side: Round[]): number =>
          percentileOf(
            side.map((round) => round[key]),
            50,
          );
        const [milliseconds, plain] = [medianOf(ours), medianOf(theirs)];
        const ratio = (milliseconds / plain).toFixed(2);
        return {
          name: `list: ${name} (${ratio} of ${plain.toFixed(0)} ms)`,
          milliseconds,
          goal: Math.floor(goal * plain),
        };
      });
    },
    { withHours: false },
  );
}
