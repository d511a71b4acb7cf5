# Model-written.
sentences:
  - say: '[sudo] chmod [-r] {mode} [{path}] (权限 [<means>]|<means>)'
    sure: true
  - say: '[linux] ({mode} [的]; [文件|目录] 权限) [<means>]'
    sure: false
  - '{symbols} (<means>|是什么权限|[对应的|的] [权限] 数字 [<what_is>])'
texts:
  name: 文件权限
  as_number: '{symbols} 对应的 chmod 数字'
  who: { owner: 所有者, group: 所属组, others: 其他用户 }
  right: { read: 读, write: 写, execute: 执行, none: 无权限 }
  special:
    label: 特殊权限
    owner: Setuid：以所有者的身份运行
    group: Setgid：以所属组的身份运行，或让新文件继承该组
    others: 粘滞位：只有所有者能删除或重命名其中的文件
examples:
  chmod 640是什么意思: { mode: '640' }
  755权限: { mode: '755' }
never: [403权限, chmod 777 无效]
