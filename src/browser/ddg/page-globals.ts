import { sprintf, translate } from '../../shared/strings';
import { decodeSafely, encodeText } from '../../shared/text/percent';
import type { Caller } from '../page/caller';
import { tidyQueryOf } from '../page/config';
import { device } from '../page/device';

/** Names that plugins read from the page, each with how to get its value now. */
export const pageGlobals = ({ settings }: Caller): Record<string, () => unknown> => ({
  is_mobile: () => device.isMobile,
  is_mobile_device: () => device.isMobileDevice,
  l: () => translate.bind(null, settings),
  sprintf: () => sprintf,
  rq: () => encodeText(tidyQueryOf(settings)),
  kurl: () => '',
  decodeURIComponentSafe: () => decodeSafely,
});
