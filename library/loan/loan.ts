import { followFields, whenFirstShown } from '../_shared/redraw';
import { describeLoan } from './repay';

DDH.loan!.build = whenFirstShown<{ locale: string; currency?: string }>(
  'loan',
  (root, { locale, currency }) =>
    followFields(root, locale, (numbers) => describeLoan(numbers, locale, currency)),
);
