import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildWorker } from '../../src/offline/build-worker.ts';
import { buildSearchIndex } from '../../src/search/build-index.ts';
import { siteListener } from '../../src/serve/serve.ts';

export const BASE = '/handbook/';
export const ORIGIN = 'https://example.org';

// Vitest sets these for itself, and Astro would take them for its own.
const FROM_VITEST = /^(VITEST.*|NODE_ENV|MODE|DEV|PROD|SSR|TEST|BASE_URL)$/;

/** A real build, under the base path. */
export const buildRelease = (folder) => {
  const inherited = Object.entries(process.env).filter(([name]) => !FROM_VITEST.test(name));
  const env = { ...Object.fromEntries(inherited), BASE_PATH: BASE, SITE_URL: ORIGIN };
  const command = ['node_modules/astro/bin/astro.mjs', 'build', '--outDir', folder];
  return promisify(execFile)(process.execPath, command, { env });
};

/** A later release: a copy in which `changes` rewrite files, with a new index and worker. */
export const deriveRelease = async (from, folder, changes) => {
  rmSync(folder, { recursive: true, force: true });
  cpSync(from, folder, { recursive: true });
  for (const [path, change] of Object.entries(changes)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, change(readFileSync(file, { encoding: 'utf8', flag: 'a+' })));
  }
  await buildSearchIndex(folder);
  await buildWorker(folder);
};

/** A static host that a test can deploy to, break and stop. It logs what it answered. */
export const startHost = async (folder) => {
  let files = siteListener(folder, BASE);
  let cuts = () => false;
  const log = [];
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    if (cuts(path)) {
      response.writeHead(200, { 'Content-Length': 1000 });
      return response.write('half a file', () => response.destroy());
    }
    response.on('finish', () => log.push({ path, status: response.statusCode }));
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    log,
    deploy: (next, cutWhen = () => false) => {
      [files, cuts] = [siteListener(next, BASE), cutWhen];
      log.length = 0;
    },
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
};
