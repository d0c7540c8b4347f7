import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

export interface Registry {
  url: string;
  /** The lines of an `.npmrc` that takes Tricolor's packages from here, and all others from the usual registry. */
  npmrc: string;
  close(): void;
}

/** Starts an empty Verdaccio on a free port of the loopback interface. It has no uplink. */
export async function startRegistry(folder: string): Promise<Registry> {
  const config = join(folder, 'verdaccio.yaml');
  const settings = {
    storage: join(folder, 'storage'),
    packages: { '@tricolor/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFileSync(config, JSON.stringify(settings));
  const server = (await runServer(config)) as Server;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {
    url: `http:${host}`,
    // npm sends nothing without a token, though this registry asks for none.
    npmrc: `@tricolor:registry=http:${host}\n${host}:_authToken=rehearsal\n`,
    close(): void {
      server.closeAllConnections();
      server.close();
    },
  };
}
