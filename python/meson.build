# What pip installs: the C library, and the typed layer on it.
python = import('python').find_installation()
package = python.get_install_dir(pure: false) / 'showerscope'

shared_module(
  'showerscope',
  api_sources,
  name_prefix: 'lib',
  name_suffix: 'so',
  link_with: [routes, site],
  dependencies: library,
  install: true,
  install_dir: package,
)
python.install_sources(
  'showerscope/__init__.py',
  'showerscope/_arrays.py',
  'showerscope/_event.py',
  'showerscope/_explorer.py',
  'showerscope/_library.py',
  'showerscope/_result.py',
  'showerscope/py.typed',
  pure: false,
  subdir: 'showerscope',
)
