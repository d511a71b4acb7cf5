function ddg_spice_repo(response) {
  if (!response?.full_name) return Spice.failed('repo');

  Spice.add({
    id: 'repo',
    name: 'Repository',
    data: response,
    meta: { sourceName: 'GitHub', sourceUrl: response.html_url },
    normalize: ({ full_name, language, license }) => ({
      title: full_name,
      subtitle: [language, license?.name].filter(Boolean),
    }),
    templates: { group: 'text', options: { content: Spice.repo.content } },
  });
}
