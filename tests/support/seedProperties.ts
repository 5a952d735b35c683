import { configureGlobal } from 'fast-check';

configureGlobal({ seed: 20_000_917 });
