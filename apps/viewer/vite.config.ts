import { defineConfig, type Plugin } from 'vite';

/** Lets the browser itself hold the page to its promise that nothing leaves its origin. */
const sameOriginOnly: Plugin = {
  name: 'same-origin-only',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: {
        'http-equiv': 'Content-Security-Policy',
        content: "default-src 'self'; base-uri 'none'; object-src 'none'",
      },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  base: './',
  plugins: [sameOriginOnly],
  worker: { format: 'es' },
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'assets/licences.txt' },
    reportCompressedSize: false,
  },
});
