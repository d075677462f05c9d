// The formats that hold a geometry and nothing else: one to a line.
import { withSrid } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { toHex } from '../bytes/hex.ts';
import { axesOf } from '../prj/names.ts';
import type { SqlServerType } from '../sqlserver/structure.ts';
import { sqlServerLosses, writeSqlServer } from '../sqlserver/write.ts';
import { writeWkb } from '../wkb/write.ts';
import { writeWkt } from '../wkt/write.ts';
import type { Chunk } from './chunks.ts';
import type { Job, Prepared } from './job.ts';
import { noAttributes, noDefinition, noRings, noSystem, rounded } from './losses.ts';
import { inRows } from './rows.ts';

type Written = Pick<Prepared, 'chunks' | 'rows'>;

function placed(g: Geometry, { layer }: Job): Geometry {
  return withSrid(g, g.srid ?? layer.srid);
}

function eachGeometry(job: Job, write: (g: Geometry) => Chunk): Written {
  return inRows(job, { row: ({ geometry }) => (geometry ? write(placed(geometry, job)) : '') });
}

function asBytes(job: Job, prefix: string, write: (g: Geometry) => Uint8Array): Written {
  if (!job.options.binary) return eachGeometry(job, (g) => `${prefix}${toHex(write(g))}\n`);
  const count = job.survey.features - job.survey.withoutGeometry;
  if (count === 1) return eachGeometry(job, write);
  throw new TopobenchError(`${job.title} as bytes holds one geometry, but there are ${count}. Write it as hex.`);
}

export function prepareWkt(job: Job, srid: boolean): Prepared {
  const { decimals, formatted } = job.options;
  return {
    losses: [...noAttributes(job), ...(srid ? noDefinition(job) : noSystem(job)), ...rounded(job)],
    ...eachGeometry(job, (g) => `${writeWkt(g, { decimals, formatted, srid })}\n`),
  };
}

export function prepareWkb(job: Job, flavor?: 'iso' | 'extended'): Prepared {
  return {
    losses: [...noAttributes(job), ...(flavor === 'iso' ? noSystem(job) : noDefinition(job)), ...noRings(job)],
    ...asBytes(job, '', (g) => writeWkb(g, { flavor })),
  };
}

export function prepareSqlServer(job: Job, type: SqlServerType): Prepared {
  const changes = new Set<string>();
  for (const { geometry } of job.layer.features)
    for (const loss of geometry ? sqlServerLosses(placed(geometry, job), type) : []) changes.add(loss);
  if (job.survey.traits.has('empty ring')) changes.add('Empty rings are left out.');
  if (type === 'geometry' && [...job.survey.srids].some((srid) => srid !== undefined && axesOf(srid).geographic)) {
    changes.add(
      'The bytes do not say that they are geometry. With this SRID a reader may take them for geography, which has latitude first.',
    );
  }
  return {
    losses: [...noAttributes(job), ...noDefinition(job), ...changes],
    ...asBytes(job, '0x', (g) => writeSqlServer(g, { type })),
  };
}
