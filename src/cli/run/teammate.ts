// The entry point of a worker thread of `meniscus run`.
import { parentPort } from 'node:worker_threads';
import { serve } from '../../runtime/team/teammate';

parentPort!.on('message', serve);
