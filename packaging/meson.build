# What `meson install` adds to the program.
share = get_option('datadir')
documents = share / 'doc/showerscope'

# Programs that were linked against a release on Linux ask for its symbols' versions.
versions = meson.project_source_root() / 'src/api/showerscope.map'
installed_library = shared_library(
  'showerscope',
  api_sources,
  link_with: [routes, site],
  dependencies: library,
  link_args: host_machine.system() == 'darwin' ? [] : ['-Wl,--version-script=' + versions],
  link_depends: versions,
  version: meson.project_version(),
  soversion: 0,
  install: true,
)
install_headers('../src/api/showerscope.h')
import('pkgconfig').generate(
  name: 'Showerscope',
  filebase: 'showerscope',
  description: 'Final-state parton showers, with their whole history',
  libraries: ['-L${libdir}', '-lshowerscope'],
  version: meson.project_version(),
)

if meson.can_run_host_binaries()
  custom_target(
    'manual',
    output: 'showerscope.1',
    command: [showerscope, 'manual', '-o', '@OUTPUT@'],
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif
install_data('completion/showerscope.bash', rename: 'showerscope', install_dir: share / 'bash-completion/completions')
zsh_folder = get_option('prefix') == '/usr' ? 'vendor-completions' : 'site-functions'
install_data('completion/_showerscope', install_dir: share / 'zsh' / zsh_folder)
install_data('completion/showerscope.fish', install_dir: share / 'fish/vendor_completions.d')

install_data('../README.md', '../LICENSE', install_dir: documents)
install_subdir('../docs', exclude_files: ['pictures.sh', 'window.sh'], install_dir: documents)
install_subdir('../examples', install_dir: documents)
install_subdir('../assets/lessons', install_dir: documents / 'examples')

if adwaita.found()
  id = 'org.showerscope.Showerscope'
  install_data(id + '.desktop', install_dir: share / 'applications')
  install_data(id + '.metainfo.xml', install_dir: share / 'metainfo')
  install_data('../assets/icon.svg', rename: id + '.svg', install_dir: share / 'icons/hicolor/scalable/apps')
endif
