after: [当地时间, 标准时间, 时间, 時間, 时区]
own: [本地, 当地, 我的, 这里]
ordinary: [本地, 当地, 我的, 这里, 太平洋, 中欧]
zones:
  - { zone: UTC, names: [协调世界时, 世界协调时, 世界时] }
  - { zone: Etc/GMT, names: [格林尼治, 格林威治] }
  - { zone: America/New_York, names: [美东, 美国东部] }
  - { zone: America/Chicago, names: [美国中部] }
  - { zone: America/Denver, names: [美国山地] }
  - { zone: America/Los_Angeles, names: [美西, 美国西部, 太平洋, 美国太平洋] }
  - { zone: Europe/Paris, names: [中欧, 欧洲中部] }
