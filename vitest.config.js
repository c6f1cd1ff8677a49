import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'bench/test/*.test.ts', 'test/*.test.ts'],
    testTimeout: 120_000,
    // Tests run against the built packages, as Node loads them.
    server: { deps: { external: [/\/dist\//] } },
  },
});
