import { device } from '../page/device';
import { decodeSafely, encodeText, getQuery } from '../page/query';
import { sprintf, translate } from '../page/strings';

/** Names that plugins read from the page, each with how to get its value now. */
export const pageGlobals: Record<string, () => unknown> = {
  is_mobile: () => device.isMobile,
  is_mobile_device: () => device.isMobileDevice,
  l: () => translate,
  sprintf: () => sprintf,
  rq: () => encodeText(getQuery()),
  kurl: () => '',
  decodeURIComponentSafe: () => decodeSafely,
};
