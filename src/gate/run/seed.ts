import * as fc from 'fast-check';

// One seed for every property test, so that a verdict can be cached and a failure repeated.
fc.configureGlobal({ seed: 20_261_221 });
