import type { Assignment } from '../src/runtime/team/board';
import { serve } from '../src/runtime/team/teammate';

addEventListener('message', ({ data }: MessageEvent<Assignment>) => serve(data));
