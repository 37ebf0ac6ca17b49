import { expose } from 'comlink';
import { runPoint } from '../src/sweep/point';

expose(runPoint);
