// A read-only npm registry on the loopback interface, for the tarballs in a folder. It prints its port.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const folder = process.argv[2];
const tarballs = readdirSync(folder).map((name) => {
  const file = join(folder, name);
  const manifest = JSON.parse(execFileSync('tar', ['-xOzf', file, 'package/package.json']));
  return { name, manifest, bytes: readFileSync(file) };
});

const server = createServer((request, response) => {
  const path = decodeURIComponent(request.url.slice(1));
  const found = tarballs.find(({ name, manifest }) => path === name || path === manifest.name);
  if (!found) return response.writeHead(404).end('{}');
  const { name, manifest, bytes } = found;
  if (path === name) return response.end(bytes);
  const dist = {
    tarball: `http://${request.headers.host}/${name}`,
    integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
  };
  const versions = { [manifest.version]: { ...manifest, dist } };
  response.setHeader('content-type', 'application/json');
  response.end(
    JSON.stringify({ name: manifest.name, 'dist-tags': { latest: manifest.version }, versions }),
  );
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
