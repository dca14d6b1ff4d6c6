import { captureConsole, trackTimers } from '../../runtime/capture.ts';
import { installBrowser } from './browser.ts';
import { rememberGlobals, watchStrays } from './guard.ts';

export type Mishap = { readonly how: string; readonly error: unknown };

type Setting = { readonly browser: boolean; readonly print?: (text: string) => void };

/** Runs example code until its last timer, tells what went wrong, and leaves the realm as it was. */
export const contain = async (
  { browser, print = () => {} }: Setting,
  run: () => Promise<unknown>,
): Promise<Mishap[]> => {
  const mishaps: Mishap[] = [];
  const restoreGlobals = rememberGlobals();
  const closeBrowser = browser ? await installBrowser() : undefined;
  const stopWatching = watchStrays((how, error) => mishaps.push({ how, error }));
  const releaseConsole = captureConsole(print);
  const timers = trackTimers();
  try {
    await run();
    await timers.idle();
  } catch (error) {
    mishaps.push({ how: 'it threw', error });
  }
  timers.restore();
  releaseConsole();
  stopWatching();
  await closeBrowser?.();
  restoreGlobals();
  return mishaps;
};
