/** What code can be written for, with the name that it goes by and the language for a Markdown fence. */
export const CODE_TARGETS = {
  topobench: { title: 'topobench', language: 'js' },
  jts: { title: 'JTS', language: 'java' },
  nts: { title: 'NetTopologySuite', language: 'csharp' },
  shapely: { title: 'Shapely', language: 'python' },
  postgis: { title: 'PostGIS', language: 'sql' },
  sqlserver: { title: 'SQL Server', language: 'sql' },
} as const;

export type CodeTarget = keyof typeof CODE_TARGETS;

export const CODE_TARGET_NAMES: readonly CodeTarget[] = ['topobench', 'jts', 'nts', 'shapely', 'postgis', 'sqlserver'];
