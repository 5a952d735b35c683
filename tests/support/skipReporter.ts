import type { Reporter, TestModule } from 'vitest/node';

/** Names every skipped test, and ends on one plain line of counts. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const [passed, failed, skipped] = (['passed', 'failed', 'skipped'] as const).map((state) =>
      modules.flatMap((module) => [...module.children.allTests(state)]),
    );
    if (skipped.length)
      console.log(
        'Skipped, for want of the files in ../shared, a browser, OpenSees, pandas, an installed Postgres or SLOW_TESTS:',
      );
    for (const test of skipped) console.log(`  ${test.module.relativeModuleId}: ${test.fullName}`);
    const broken = modules.filter((module) => module.errors().length > 0);
    console.log(
      `${passed.length} passed, ${failed.length + broken.length} failed, ${skipped.length} skipped`,
    );
  }
}
