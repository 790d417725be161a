project(
  'showerscope',
  'c',
  version: '0.3.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.56',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized', 'b_lto=true'],
)

cc = meson.get_compiler('c')

common_arguments = [
  '-DSHS_VERSION="@0@"'.format(meson.project_version()),
  # Fused multiply-adds would give each kind of processor its own events.
  '-ffp-contract=off',
  # Nothing here reads errno or the exception flags after maths, or multiplies infinite complex numbers.
  '-fno-math-errno',
  '-fno-trapping-math',
  '-fopenmp-simd', # which marks loops for vector instructions, and needs no library
]

add_project_arguments(
  common_arguments,
  '-fvisibility=hidden', # the libraries give only what src/api/showerscope.h declares
  cc.get_supported_arguments(
    '-fcx-limited-range',
    '-fno-tree-slp-vectorize', # its pairs of components make loads wait for stores
    '-mstringop-strategy=libcall', # `rep stos` is slow to start, and the engine clears many small structs
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wfloat-conversion',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

# Without this GCC's optimisation at link time leaves Apollo's loops in shower/sieve.c scalar.
add_project_link_arguments(cc.get_supported_arguments('-fcx-limited-range'), language: 'c')

# Each version is the oldest of Debian 11, AlmaLinux 9 and Ubuntu 22.04; and for the window Debian 12's.
# `run` checks the same.
maths = cc.find_library('m', required: false)
glib = dependency('gio-2.0', version: '>= 2.66', include_type: 'system')
gsl = dependency('gsl', version: '>= 2.6', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
unpackers = [
  zlib,
  dependency('liblzma', include_type: 'system'),
  dependency('libzstd', include_type: 'system'),
  cc.find_library('bz2', has_headers: 'bzlib.h'),
]
yaml = dependency('yaml-0.1', include_type: 'system')
json_c = dependency('json-c', version: '>= 0.14', include_type: 'system')
pango = dependency('pangocairo', version: '>= 1.46', include_type: 'system')
if pango.version().version_compare('< 1.50') # which takes no size in per cent
  add_project_arguments('-DSHS_SCRIPT_SIZE="smaller"', language: 'c')
endif
includes = include_directories('.', 'src')

subdir('assets')
subdir('src')
subdir('server/routes')
subdir('wasm')
site = static_library('site', site_files, dependencies: library)

# The C library's own face, for the installed library and for Python's.
api_sources = files('src/api/many.c', 'src/api/page.c', 'src/api/showerscope.c')
if get_option('python')
  subdir('python')
  subdir_done()
endif

subdir('src/hepdata')
subdir('server/http')
ui = declare_dependency()
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system', required: get_option('gui'))
if adwaita.found()
  subdir('ui')
endif

cli = static_library(
  'cli',
  cli_sources,
  c_args: '-DSHS_HAS_GUI=@0@'.format(adwaita.found().to_int()),
  dependencies: [library, ui],
)
showerscope = executable('showerscope', link_whole: cli, dependencies: [server, ui], install: true)

subdir('packaging')
if get_option('tests')
  subdir('tests')
endif
