function ddg_spice_github_status(summary) {
  if (!summary?.status) return Spice.failed('github_status');

  const { components = [], incidents = [], scheduled_maintenances: works = [] } = summary;
  const isWell = summary.status.indicator === 'none';
  // An incident may be open while every service still says that it is well.
  const events = [...incidents, ...works.filter(({ status }) => status === 'in_progress')];
  const affected = components.filter(({ status }) => status !== 'operational').map(({ name }) => name);
  const problems = events.map(({ name }) => name.replace(/\.?$/, '.'));
  if (affected.length) problems.push(`Affected: ${affected.join(', ')}.`);

  Spice.add({
    id: 'github_status',
    name: 'Status',
    data: {
      title: summary.status.description,
      subtitle: 'GitHub',
      image: DDG.get_asset_path('github_status', isWell ? 'well.svg' : 'trouble.svg'),
      description: problems.join(' ') || (isWell ? 'No service reports a problem.' : undefined),
    },
    meta: { sourceName: 'GitHub Status', sourceUrl: 'https://www.githubstatus.com/' },
    templates: { group: 'icon' },
  });
}
