node = find_program('node')
xvfb = [find_program('xvfb-run'), '--auto-servernum', '--server-args=-screen 0 1400x900x24']

without_site = showerscope
if has_site
  without_site = executable(
    'showerscope_without_site',
    custom_target('no_site', output: 'no_site.c', command: [embed, 'shs_site_files', '@OUTPUT@']),
    link_whole: cli,
    link_with: [http, routes],
    dependencies: [server_needs, ui],
  )
endif

# Debian's Python, which has its NumPy.
python = find_program('/usr/bin/python3', 'python3')
has_numpy = run_command(python, '-c', 'from numpy.typing import NDArray', check: false).returncode() == 0 # 1.21

# The linker takes this file's function, and so leaves the library's qr.c out.
no_qr = files('../server/routes/qr_absent.c')
without_qr = executable('showerscope_without_qr', no_qr, link_whole: cli, dependencies: [server, ui])

variables = {
  'SHOWERSCOPE_WITHOUT_QR': without_qr.full_path(),
  'SHS_HAS_QR': qrencode.found().to_string(),
  'SHOWERSCOPE_WITHOUT_SITE': without_site.full_path(),
  'SHS_HAS_WINDOW': adwaita.found().to_string(),
  'SHOWERSCOPE': showerscope.full_path(),
  'SHS_LIBRARY': installed_library.full_path(),
  'SHS_PYTHON': has_numpy ? python.full_path() : '',
  'SHS_TEST_DATA': meson.current_source_dir() / 'data',
  'SHS_BUILD': meson.project_build_root(),
  'XDG_CACHE_HOME': meson.current_build_dir() / 'cache',
  'SHOWERSCOPE_HEPDATA': 'file:///nowhere', # unless a test starts a mock
  'G_SLICE': 'always-malloc',
  'DBUS_SESSION_BUS_ADDRESS': 'disabled:',
  'GDK_BACKEND': 'x11',
  'GSETTINGS_BACKEND': 'memory',
  'GSK_RENDERER': 'cairo',
  'GTK_A11Y': 'none',
  # An exit status that the program itself never gives.
  'ASAN_OPTIONS': 'exitcode=99',
  'UBSAN_OPTIONS': 'halt_on_error=1:exitcode=99:print_stacktrace=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
}
if get_option('b_sanitize') != 'none'
  variables += {'SHS_SMALL_SAMPLES': '1'}
endif
usual = {'env': variables, 'timeout': 1500} # for a test that hangs. A loaded machine must not reach it

# `./run test` leaves these to `./run test long`, to stay well under ten minutes.
long = [
  'physics/test_accuracy',
  'physics/test_hadron_level',
  'physics/test_reference',
  'release/release',
  'install/run',
  'browser/lessons',
  'browser/access',
  'browser/screen',
]

support = declare_dependency(
  link_with: static_library(
    'support',
    ['support/accuracy.c', 'support/soak.c', 'support/soft_gluon.c', 'support/support.c'],
    dependencies: library,
  ),
  dependencies: library,
)

# The sanitizers see the studies through the command line's tests, which need no statistics.
is_plain = get_option('b_sanitize') == 'none'
programs = {}
foreach name : (is_plain ? ['physics/test_accuracy', 'physics/test_gluon_jets', 'physics/test_hadron_level', 'physics/test_tune', 'unit/test_legibility'] : []) + [
  'physics/test_reference',
  'physics/test_shower',
  'physics/test_vincia',
  'physics/test_sectors',
  'physics/test_amplitudes',
  'physics/test_correction',
  'physics/test_subtraction',
  'physics/test_kernels',
  'physics/test_maps',
  'physics/test_massive_maps',
  'physics/test_massive_kernels',
  'physics/test_masses',
  'physics/test_colour',
  'physics/test_spin',
  'physics/test_edits',
  'physics/test_hand',
  'physics/test_twins',
  'physics/test_forks',
  'physics/test_histories',
  'physics/test_two_gluons',
  'physics/test_strings',
  'physics/test_decays',
  'physics/test_hadrons',
  'unit/test_analysis',
  'unit/test_controller',
  'unit/test_event_file',
  'unit/test_hadron_pictures',
  'unit/test_lessons',
  'unit/test_pencil',
  'unit/test_scenes',
  'unit/test_pictures',
  'unit/test_recoil_pictures',
  'unit/test_tree',
  'unit/test_settings',
  'unit/test_shortcuts',
  'unit/test_lanes',
  'unit/test_verdicts',
]
  programs += {name: executable(name.underscorify(), name + '.c', dependencies: support)}
  test(name, programs[name], suite: name in long ? 'long' : [], kwargs: usual)
endforeach

foreach name : ['unit/test_class_limits', 'unit/test_jobs', 'unit/test_work_queue']
  test(name, executable(name.underscorify(), name + '.c', dependencies: [support, server]), kwargs: usual)
endforeach
test(
  'unit/test_library',
  executable('unit_test_library', 'unit/test_library.c', link_with: installed_library, dependencies: support),
  kwargs: usual,
)

foreach version : ['0.1.0', '0.2.0']
  foreach header, folder : {'released': 'release' / version, 'current': '../src/api'}
    name = 'release/test_library_@0@_@1@'.format(version, header)
    program = executable(
      name.underscorify(),
      'release/test_library_@0@.c'.format(version),
      include_directories: folder,
      link_with: installed_library,
      dependencies: [glib, maths],
    )
    test(name, program, kwargs: usual)
  endforeach
endforeach

# Built here so that the compiler and the linter see it.
executable('thrust', '../examples/thrust.c', link_with: installed_library, include_directories: '../src/api')

# FastJet is the reference for jets, and is needed here alone.
add_languages('cpp', native: false)
fastjet = [
  meson.get_compiler('cpp').find_library('fastjetplugins'),
  meson.get_compiler('cpp').find_library('fastjet'),
]
test(
  'peers/test_fastjet',
  executable('peers_test_fastjet', 'peers/test_fastjet.c', 'peers/fastjet.cpp', dependencies: [support, fastjet]),
  kwargs: usual,
)

# So is the HepMC3 library, for event files. It is not ours to sanitize, and Debian 13 lacks it.
hepmc = meson.get_compiler('cpp').find_library('HepMC3', required: false)
if hepmc.found()
  peer = executable(
    'peers_hepmc',
    'peers/hepmc.cpp',
    dependencies: hepmc,
    override_options: ['b_sanitize=none', 'b_lto=false', 'optimization=0', 'debug=false'],
  )
  usual += {'env': variables + {'SHS_HEPMC_PEER': peer.full_path()}}
endif

test(
  'fuzz/test_mutations',
  executable('fuzz_test_mutations', 'fuzz/test_mutations.c', 'fuzz/readers.c', dependencies: support),
  kwargs: usual,
)

site_scripts = has_site ? ['site/engine', 'site/site', 'site/browsers', 'cli/export'] : []
scripts = ['http/http', 'http/class', 'http/poll', 'http/numbers', 'browser/versions']
foreach name : ['cli', 'edits', 'events_in', 'events_out', 'packed', 'analyse', 'tables', 'study', 'matching', 'lesson', 'export', 'hadrons', 'lep', 'masses', 'tune']
  scripts += 'cli/' + name
endforeach
scripts += ['cli/hard_events', 'cli/cross_section', 'cli/saved_hadrons']
if is_plain # the page's tests add no C to those of the server, and a sanitizer fits under no cap on memory
  scripts += ['release/release', 'release/links', 'layout/layout', 'http/limits', 'http/guests', 'install/install', 'install/run']
  foreach name : ['lessons', 'access', 'class', 'explore', 'hand', 'screen', 'compare', 'ensemble', 'accuracy', 'matching', 'hadrons', 'masses', 'numbers']
    scripts += 'browser/' + name
    site_scripts += has_site and name != 'class' ? ['browser/' + name] : []
  endforeach
  scripts += 'browser/poll' # the site has no class
  site_scripts += has_site ? ['release/links'] : []
endif
foreach name : scripts
  script = files(name + '.test.js')
  test(name, xvfb[0], args: [xvfb[1], xvfb[2], node.full_path(), script], suite: name in long ? 'long' : [], kwargs: usual)
endforeach

foreach name : site_scripts
  test(
    name.startswith('site/') ? name : 'site/' + name,
    xvfb[0],
    args: [xvfb[1], xvfb[2], node.full_path(), files(name + '.test.js')],
    env: variables + {'SHS_ON_SITE': '1'},
    suite: 'site',
    timeout: usual['timeout'],
  )
endforeach

foreach name : (is_plain and has_numpy ? ['package'] : []) + (has_site ? ['sources'] : [])
  test(
    'python/' + name,
    python,
    args: [files('support/tap.py'), files('python/test_@0@.py'.format(name))],
    suite: has_site ? 'site' : [],
    kwargs: usual,
  )
endforeach

# GTK keeps much memory until the process ends, so leaks are not counted here.
if adwaita.found()
  x11 = dependency('gtk4-x11', include_type: 'system')
  driver = static_library('driver', 'gui/driver.c', dependencies: [support, ui, x11])
  foreach name : ['gui/test_class', 'gui/test_explore', 'gui/test_compare', 'gui/test_ensemble', 'gui/test_accuracy', 'gui/test_hadrons', 'gui/test_without_qr']
    sources = [name + '.c', name == 'gui/test_without_qr' ? no_qr : []]
    program = executable(name.underscorify(), sources, link_with: driver, dependencies: [support, ui, x11])
    test(
      name,
      xvfb[0],
      args: [xvfb[1], xvfb[2], program],
      env: variables + {'ASAN_OPTIONS': 'exitcode=99:detect_leaks=0'},
      timeout: usual['timeout'],
      priority: 1,
    )
  endforeach
endif

hours = 4 * 3600
foreach name : ['correction', 'frame', 'lanes', 'marathon', 'soak', 'twins', 'verdicts']
  benchmark(name, executable('bench_' + name, 'bench/bench_@0@.c'.format(name), dependencies: support), timeout: hours)
endforeach
benchmark(
  'reference',
  programs['physics/test_reference'],
  env: variables + {'SHS_REFERENCE_EVENTS': '1000000'},
  timeout: hours,
)
foreach name, program : {'hadrons': 'physics/test_hadrons', 'hadron-level': 'physics/test_hadron_level'}
  if program in programs
    benchmark(name, programs[program], env: variables + {'SHS_HADRON_EVENTS': '1000000'}, timeout: hours)
  endif
endforeach
benchmark('scale', find_program('bench/scale.sh'), args: showerscope, timeout: hours)
benchmark('speed', find_program('bench/speed.sh'), args: showerscope, timeout: hours)
benchmark('accuracy', find_program('bench/accuracy.sh'), args: showerscope, timeout: hours)
benchmark('load', node, args: files('bench/load.js'), env: variables, timeout: hours)
benchmark('vote', node, args: files('bench/vote.js'), env: variables, timeout: hours)
benchmark('packages', find_program('install/packages.sh'), timeout: hours)
benchmark('manual', node, args: files('install/manual.js'), env: variables, timeout: hours)
benchmark('pip', find_program('install/pip.sh'), env: variables, timeout: hours)
foreach release : ['bullseye', 'trixie']
  benchmark(release, find_program('install/chroot.sh'), args: release, timeout: hours)
endforeach
if has_site
  benchmark('site', node, args: files('bench/site.js'), env: variables, timeout: hours)
  benchmark(
    'site-events',
    node,
    args: files('site/engine.test.js'),
    env: variables + {'SHS_SITE_EVENTS': '10000'},
    timeout: hours,
  )
endif
