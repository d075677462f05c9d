import type { Layer } from '../../../formats/layer.ts';
import type { Choices, NamedFile } from './open.tasks.ts';

/** How a layer was read. Files are not a part of the work, so this lasts only until the page is closed. */
export interface Origin {
  readonly files: readonly NamedFile[];
  /** Its place among the layers of those files. */
  readonly index: number;
  readonly choices: Choices;
}

/** By the layer as it was read, so that undo brings back the choices too. */
export const origins = new WeakMap<Layer, Origin>();
