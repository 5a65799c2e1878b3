import { expect, test } from 'vitest';
import { CheckService } from './check-service';

/** Large enough that other engines go before the BDDs, and have to be fetched. */
const WIDE = 'MODULE main VAR n : unsigned word[256]; ASSIGN init(n) := 0ud256_0; next(n) := n;';

async function orderOfVerdictAndAnswer(source: string) {
  const service = new CheckService();
  const order: string[] = [];
  let answered: Promise<unknown> | undefined;
  await service.check(1, source, {}, ({ type }) => {
    if (type === 'property') order.push('verdict');
    if (type !== 'loaded') return;
    // As a message would, it arrives after this slice.
    answered = Promise.resolve()
      .then(() => service.query(1, 'parts', {}))
      .then((answer) => answer && order.push('answer'));
  });
  await answered;
  return [...new Set(order)];
}

test('a picture does not hold up the first verdict', async () => {
  expect(await orderOfVerdictAndAnswer(`${WIDE} INVARSPEC n = 0ud256_0`)).toEqual(['verdict', 'answer']);
});

test('a model without properties gets its pictures all the same', async () => {
  expect(await orderOfVerdictAndAnswer(WIDE)).toEqual(['answer']);
});
