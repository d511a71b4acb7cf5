// Spice.render is the older API: a heading, one template and a source. New plugins use Spice.add.
function ddg_spice_repo_render(response) {
  if (!response?.full_name) return;

  Spice.render({
    data: response,
    header1: response.full_name,
    source_name: 'GitHub',
    source_url: response.html_url,
    template_normal: 'rows',
  });
}
