import type { Command } from 'commander';

/** Only the command that is asked for is loaded, which halves the time to start. */
export const COMMANDS: Readonly<Record<string, () => Promise<(program: Command) => void>>> = {
  serve: async () => (await import('./serve.ts')).addServeCommand,
  validate: async () => (await import('./validate.ts')).addValidateCommand,
  repair: async () => (await import('./repair.ts')).addRepairCommand,
  convert: async () => (await import('./convert.ts')).addConvertCommand,
  run: async () => (await import('./run.ts')).addRunCommand,
  filter: async () => (await import('./filter.ts')).addFilterCommand,
  join: async () => (await import('./join.ts')).addJoinCommand,
  coverage: async () => (await import('./coverage.ts')).addCoverageCommand,
  schema: async () => (await import('./schema.ts')).addSchemaCommand,
  test: async () => (await import('./test.ts')).addTestCommand,
  shrink: async () => (await import('./shrink.ts')).addShrinkCommand,
};
