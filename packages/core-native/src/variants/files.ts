// Importing node:fs as a module would load its streams and promises too, which slows every start.

function fs(): typeof import('node:fs') {
  return process.getBuiltinModule('node:fs');
}

export function exists(path: string): boolean {
  return fs().existsSync(path);
}

export function readText(path: string): string {
  return fs().readFileSync(path, 'utf8');
}
