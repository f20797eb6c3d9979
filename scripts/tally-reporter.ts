import type { Reporter, TestModule } from 'vitest/node';

/** Closes a test run with one plain line of totals. A file that cannot load, or a hook that throws, is a failure. */
export default class TallyReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], unhandledErrors: readonly unknown[]): void {
    const states = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result().state));
    const count = (state: string): number => states.filter((other) => other === state).length;
    const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
    const broken = suites.filter((suite) => suite.errors().length > 0).length;

    const failed = count('failed') + count('pending') + broken + unhandledErrors.length;
    const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
    // On exit, so that it follows whatever the other reporters still have to say.
    process.once('exit', () => console.log(`${count('passed')} passed, ${failed} failed${skipped}`));
  }
}
