import react from '@vitejs/plugin-react';
import { createLogger, defineConfig, type Logger, type LogLevel, type Plugin } from 'vite';
import { geosFiles } from './scripts/geos-files.ts';
import { serviceWorker } from './scripts/service-worker.ts';

// Only the site's own code runs. Other hosts may supply data and images, for the base map that the user chooses.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data: blob: https: http:",
  "connect-src 'self' data: blob: https: http:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The policy is in the page, not in a header, so that it holds on any static host. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

/** sql.js names Node's modules in a branch that a browser never takes. */
function quietLogger(level: LogLevel): Logger {
  const logger = createLogger(level);
  const { warn } = logger;
  logger.warn = (message, options) => {
    if (!/externalized for browser compatibility.*sql\.js/.test(message)) warn(message, options);
  };
  return logger;
}

export default defineConfig(({ command }) => ({
  // A build would list some hundreds of files.
  logLevel: command === 'build' ? 'warn' : 'info',
  customLogger: quietLogger(command === 'build' ? 'warn' : 'info'),
  base: './',
  plugins: [react(), contentSecurityPolicy, geosFiles, serviceWorker],
  worker: { format: 'es' },
  build: { outDir: 'dist/site', target: 'es2023', chunkSizeWarningLimit: 4000, reportCompressedSize: false },
}));
