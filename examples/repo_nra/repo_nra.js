// nra is the oldest API: the plugin builds the body itself. New plugins use Spice.add.
function ddg_spice_repo_nra(response) {
  if (!response?.full_name) return;

  // A node is inserted as it is, so the API's words go in as text.
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  const body = document.createElement('div');
  body.append(element('p', response.description), element('code', `git clone ${response.clone_url}`));

  nra([
    {
      h: Handlebars.escapeExpression(response.full_name), // heading, as HTML
      a: body, // abstract
      s: 'GitHub', // source
      u: response.html_url, // its URL
    },
  ]);
}
