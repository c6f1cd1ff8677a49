import { defineConfig } from 'vitest/config';

// Two of these tests compile the native core.
export default defineConfig({
  test: { include: ['test/install/*.test.ts'], testTimeout: 1_800_000 },
});
