import { expect, test } from 'vitest';
import { fetchReading } from './stations.ts';

test('a station answers, or is offline', async () => {
  expect(await fetchReading('Moor')).toEqual({
    station: 'Moor',
    celsius: 4,
  });
  await expect(fetchReading('Summit')).rejects.toThrow(
    'Summit is offline',
  );
});
