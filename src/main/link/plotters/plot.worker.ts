import { parentPort, workerData } from 'node:worker_threads';
import { offerJob } from '../thread';
import { plotJob } from './jobs';

if (parentPort) void offerJob(parentPort, () => plotJob(workerData).job);
