import { score } from './score';

// The back end gave the first score. The same code gives the next, as the reader types.
DDH.word_score.build = () => ({
  onShow() {
    const answer = document.querySelector('.zci--word_score');
    const field = answer.querySelector('input');
    field.oninput = () => {
      const { total, sum } = score(field.value);
      answer.querySelector('.c-result__value').textContent = total;
      answer.querySelector('.c-result__unit').textContent = total === 1 ? 'point' : 'points';
      answer.querySelector('.c-result__sub').textContent = sum || 'No letters';
    };
  },
});
