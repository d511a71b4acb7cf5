import { followFields, whenFirstShown } from '../_shared/redraw';
import { describeTip } from './share';

DDH.tip!.build = whenFirstShown<{ locale: string; currency?: string }>('tip', (root, { locale, currency }) =>
  followFields(root, locale, (numbers) => describeTip(numbers, locale, currency)),
);
