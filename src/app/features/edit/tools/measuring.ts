import geographiclib from 'geographiclib-geodesic';
import type { Position } from '../../../../geometry/types.ts';
import { longitudeLatitude, type Projection } from '../../../canvas/projection.ts';
import { rounded } from '../../../ui/wording.ts';

/** One leg of a measured path. Directions are in degrees, anticlockwise from the X axis or from east. */
interface Leg {
  readonly length: number;
  readonly metres?: number;
  readonly leaving: number;
  readonly arriving: number;
}

function legOf(p: Position, q: Position, projection: Projection | undefined): Leg {
  const length = Math.hypot(q[0] - p[0], q[1] - p[1]);
  const direction = (Math.atan2(q[1] - p[1], q[0] - p[0]) * 180) / Math.PI;
  if (!projection) return { length, leaving: direction, arriving: direction };
  const [from, to] = [p, q].map((at) => longitudeLatitude.fromMap(...projection.toMap(...at)));
  const { s12, azi1 = 0, azi2 = 0 } = geographiclib.Geodesic.WGS84.Inverse(from[1], from[0], to[1], to[0]);
  return { length, metres: s12, leaving: 90 - azi1, arriving: 90 - azi2 };
}

function describeLength({ length, metres }: Pick<Leg, 'length' | 'metres'>): string {
  if (metres === undefined) return rounded(length, 7);
  return metres < 1e4 ? `${rounded(metres, 6)} m` : `${rounded(metres / 1000, 6)} km`;
}

export interface Measures {
  /** The length of each leg. */
  readonly lengths: readonly string[];
  /** The angle at each inner vertex, up to 180°. */
  readonly angles: readonly string[];
  readonly summary: string;
}

/** Measures a path in the plane, or with a projection on the WGS 84 ellipsoid. */
export function measurePath(path: readonly Position[], projection?: Projection): Measures {
  const legs = path.slice(1).map((to, i) => legOf(path[i], to, projection));
  const angles = legs.slice(1).map(({ leaving }, i) => {
    const turn = Math.abs(leaving - legs[i].arriving) % 360;
    return `${rounded(Math.abs(180 - turn), 6)}°`;
  });
  const sum = (of: (leg: Leg) => number): number => legs.reduce((total, leg) => total + of(leg), 0);
  const length = sum((leg) => leg.length);
  const total = describeLength({ length, metres: projection && sum((leg) => leg.metres ?? 0) });
  const summary = [
    `Length ${total}${projection ? ` on the ellipsoid, ${rounded(length, 7)} in the data’s units` : ''}`,
    angles.length > 0 && `angle ${angles.at(-1)}`,
    legs.length === 1 && !projection && `direction ${rounded(legs[0].leaving, 6)}°`,
  ];
  return { lengths: legs.map(describeLength), angles, summary: summary.filter(Boolean).join(' · ') };
}
