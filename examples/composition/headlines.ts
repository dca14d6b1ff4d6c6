// #region classes
class Headline {
  render(title: string): string {
    return title.trim();
  }
}
class ShortHeadline extends Headline {
  override render(title: string): string {
    return super.render(title).slice(0, 10);
  }
}
export class ShortLoudHeadline extends ShortHeadline {
  override render(title: string): string {
    return super.render(title).toUpperCase();
  }
}

new ShortLoudHeadline().render(' Ferry late again'); // => 'FERRY LATE'
// #endregion

import { flow } from '../toolkit/flow.ts';

// #region steps
const trim = (title: string): string => title.trim();
const shorten = (title: string): string => title.slice(0, 10);
const shout = (title: string): string => title.toUpperCase();

export const ticker = flow(trim, shorten, shout);
const poster = flow(trim, shout);

ticker(' Ferry late again'); // => 'FERRY LATE'
poster(' Ferry late again'); // => 'FERRY LATE AGAIN'
// #endregion
