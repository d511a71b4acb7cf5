// For a reader who searches by POST: a link from an answer to a new search goes that way too.
const form = document.getElementById('spice-search');
const answers = document.querySelector('#results > spice-answers');
const searchUrl = new URL(answers.getAttribute('search-url'), location.href).href;

function searchByPost(event) {
  const link = event.target.closest('a[href]');
  if (event.defaultPrevented || event.button > 1 || !link?.href.startsWith?.(searchUrl)) return;
  event.preventDefault();
  const value = new URL(link.href).searchParams.get('q');
  const query = Object.assign(document.createElement('input'), { type: 'hidden', name: 'q', value });
  const wantsNewTab = event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey;
  form.target = wantsNewTab ? '_blank' : link.target;
  form.append(query);
  form.submit();
  query.remove();
}

for (const type of ['click', 'auxclick']) answers.addEventListener(type, searchByPost);
