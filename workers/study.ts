import { expose } from 'comlink';
import { StudyHost } from '../src/runtime/study/host';
import { catalog } from '../src/studies';

expose(new StudyHost(catalog));
