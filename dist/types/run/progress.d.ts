import type { Status } from '../results/types.js';
/** An attempt that has just ended, and how far the run is. */
export interface Progress {
    done: number;
    total: number;
    instance_id: string;
    arm: string;
    status: Status;
}
