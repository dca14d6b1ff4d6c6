// npm and Vitest set these for themselves, and a child npm or Astro would take them for its own.
const FROM_THE_TEST_RUN = /^(npm_.*|INIT_CWD|VITEST.*|NODE_ENV|MODE|DEV|PROD|SSR|TEST|BASE_URL)$/i;

/** The environment for a child process, as if it were started from the user's own shell. */
export const USERS_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !FROM_THE_TEST_RUN.test(name)),
);
