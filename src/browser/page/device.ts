export const PHONE = '(max-width: 634px)';
export const HOVER = '(hover: hover)';

/** The screen and pointer that the reader has now. */
export const device = {
  /** The layout is phone-sized. */
  get isMobile(): boolean {
    return matchMedia(PHONE).matches;
  },
  /** A phone or a tablet. */
  get isMobileDevice(): boolean {
    return matchMedia('(pointer: coarse)').matches;
  },
  get is2x(): boolean {
    return devicePixelRatio > 1 && !device.is3x;
  },
  get is3x(): boolean {
    return devicePixelRatio > 2;
  },
};
