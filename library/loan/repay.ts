// Equal monthly payments at a fixed rate, compounded monthly.

export interface Loan {
  amount: number;
  /** For a year. */
  percent: number;
  years: number;
}

export const monthsOf = (years: number): number => Math.round(years * 12);

export const IS_SOUND: Record<keyof Loan, (value: number) => boolean> = {
  amount: (amount) => amount > 0 && amount < 1e12,
  percent: (percent) => percent >= 0 && percent <= 1000,
  years: (years) => monthsOf(years) >= 1 && years <= 100,
};

/** What a payment of 1 in each of the next `months` is worth now. */
function worthOf(months: number, percent: number): number {
  const rate = percent / 100 / 12;
  return rate ? -Math.expm1(-months * Math.log1p(rate)) / rate : months;
}

export const paymentOf = ({ amount, percent, years }: Loan): number =>
  amount / worthOf(monthsOf(years), percent);

/** What is paid in each run of `length` months. The last may be shorter. */
export function scheduleOf(loan: Loan, length: number): { principal: number; interest: number }[] {
  const [months, payment] = [monthsOf(loan.years), paymentOf(loan)];
  const owedAfter = (month: number) => payment * worthOf(months - month, loan.percent);
  return Array.from({ length: Math.ceil(months / length) }, (_, index) => {
    const [start, end] = [index * length, Math.min((index + 1) * length, months)];
    const principal = owedAfter(start) - owedAfter(end);
    return { principal, interest: Math.max(0, payment * (end - start) - principal) };
  });
}
