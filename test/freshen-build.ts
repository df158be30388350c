// The tests run the build, so `npx vitest run FILE` must not meet a stale one.
export { freshenBuild as setup } from '../src/build/freshen.js';
