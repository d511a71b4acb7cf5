# Model-written.
sentences:
  - say:
      ['qué (es|significa|hace) [el] chmod [-r] {mode}', 'chmod {mode} (significado|qué (es|significa|hace))']
    sure: true
  - say: '[qué (son|significa[n])] [el|los] permiso[s] {mode} [en] [linux|unix]'
    sure: false
  - '{symbols} en (octal|número[s])'
texts:
  name: Permisos
  as_number: '{symbols} como número para chmod'
  who: { owner: Propietario, group: Grupo, others: Otros }
  right: { read: lectura, write: escritura, execute: ejecución, none: sin acceso }
  special:
    label: Especiales
    owner: 'Setuid: se ejecuta como su propietario'
    group: 'Setgid: se ejecuta como su grupo, o pasa el grupo a los archivos nuevos'
    others: 'Sticky: solo los propietarios pueden borrar o renombrar sus archivos'
examples:
  qué significa chmod 640: { mode: '640' }
never: [chmod 777 no funciona, permiso de conducir]
