// #region once
import { once } from '../toolkit/once.ts';

const openOutput = once((device: string) => {
  console.log(`Opening ${device}`);
  return { device };
});

openOutput('speakers'); // => { device: 'speakers' }
// logs Opening speakers
openOutput('headphones'); // => { device: 'speakers' }
// #endregion
