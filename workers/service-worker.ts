import type { PrecacheEntry } from 'workbox-precaching';
import { serveOffline, type ServiceScope } from '../src/hosting/offline';

/** The build writes the list of the app's files in place of `self.__WB_MANIFEST`. */
declare const self: ServiceScope & { __WB_MANIFEST: PrecacheEntry[] };

serveOffline(self, self.__WB_MANIFEST);
