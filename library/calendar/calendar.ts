import { monthsOf, type Page } from './month';

function draw(root: HTMLElement, page: Page) {
  const tables = root.querySelectorAll('table');
  for (const [at, { name, weeks }] of monthsOf(page).entries()) {
    tables[at]!.caption!.textContent = name;
    const cells = tables[at]!.querySelectorAll('td');
    for (const [index, { date, isToday }] of weeks.flat().entries()) {
      cells[index]!.textContent = String(date);
      cells[index]!.setAttribute('aria-current', isToday ? 'date' : 'false');
    }
  }
}

DDH.calendar!.build = ({ data: { page } }: { data: { page: Page } }) => ({
  onShow() {
    const root = Spice.getDOM('calendar')[0]!;
    for (const button of root.querySelectorAll<HTMLButtonElement>('.calendar__turn button')) {
      button.onclick = () => {
        page.month += Number(button.value) * page.length;
        draw(root, page);
      };
    }
  },
});
