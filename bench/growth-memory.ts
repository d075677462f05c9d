// Prints how far one job at one size raises the peak memory, in MB, with the making of its inputs. It has a process to
// itself, so that the peak is its own.
import { ours } from './engines.ts';
import { GROWING_JOBS } from './growth.ts';
import { peakMegabytes } from './peak-memory.ts';

const [name, vertices] = process.argv.slice(2);
// On Linux, `maxRSS` starts from that of the parent.
const peak = (): number => peakMegabytes(process.pid) ?? process.resourceUsage().maxRSS / 1024;

const idle = peak();
GROWING_JOBS[name](Number(vertices)).setUp(ours)();
console.log(peak() - idle);
