import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

// The targets are those of Electron 25, the oldest runtime that the tests use.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const
// Libraries are bundled, so each bundle carries their licences.
const license = { fileName: 'licenses.md' }

export default defineConfig({
  main: {
    build: {
      target: 'node18',
      license,
      rollupOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/cli/main.ts',
          worker: 'src/worker/thread.ts',
        },
        // The searches name their fields by constants, which cost a look-up each as `var` or in another chunk.
        output: { ...commonJs, topLevelVar: false },
        optimization: { inlineConst: { mode: 'all' } },
      },
    },
  },
  preload: { build: { target: 'node18', rollupOptions: { output: commonJs } } },
  renderer: {
    plugins: [vue()],
    build: { target: 'chrome114', license, minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
})
