// A target that one of these misses must not keep the others from running.
await import('./browser.mjs');
await import('./server.mjs');
await import('./data.mjs');
await import('./perl.mjs');
