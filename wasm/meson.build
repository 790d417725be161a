# The engine as WebAssembly, and the files that the program writes the site from.
emcc = find_program('emcc', required: get_option('site'))
is_debian = run_command('grep', '-qsx', 'ID=debian', '/etc/os-release', check: false).returncode() == 0
has_site = emcc.found() and find_program('dpkg-source', required: get_option('site')).found()
if has_site and not is_debian
  assert(get_option('site').auto(), 'the site is built on Debian, from its source packages')
  has_site = false
endif
site_inputs = []

if has_site
  wasm_libraries = get_option('site_libraries')
  if wasm_libraries == ''
    wasm_libraries = meson.current_build_dir() / 'libraries'
  endif
  libraries_stamp = custom_target(
    'libraries',
    output: 'libraries.stamp',
    command: [find_program('libraries.py'), wasm_libraries, '@OUTPUT@'],
    depend_files: ['glib_config.py', 'sources.py'],
  )

  # emcc takes longer to start than its Clang takes to compile a file.
  clang = find_program('clang-' + run_command('em-config', 'CLANG_ADD_VERSION', check: true).stdout().strip())
  wasm_flags = [
    run_command(emcc, '--cflags', check: true).stdout().split(),
    common_arguments,
    ['-std=gnu11', '-Wall', '-Wextra', '-Wno-missing-field-initializers'],
    # Every browser that has the page's import maps and DecompressionStream has these instructions.
    ['-msimd128', '-mbulk-memory', '-mnontrapping-fptoint', '-msign-ext', '-fno-slp-vectorize'],
    get_option('werror') ? ['-Werror'] : [],
    ['-I', meson.project_source_root(), '-I', meson.project_source_root() / 'src'],
    ['-isystem', wasm_libraries / 'include', '-ffile-prefix-map=@0@/='.format(meson.project_source_root())],
  ]
  wasm_objects = []
  foreach source : [web_files, lesson_files] + engine_sources + picture_sources + route_sources + files(
    'engine.c',
    'iconv.c',
    'job.c',
    'lettering.c',
    'pen.c',
    'pieces.c',
    'strtod.c',
  )
    # The engine is compiled for speed, and all else for a short download.
    optimisation = source in engine_sources ? ['-O2', '-flto'] : ['-Os']
    object = '@0@.o'.format(wasm_objects.length())
    wasm_objects += custom_target(
      object,
      input: source,
      output: object,
      depfile: object + '.d',
      depends: libraries_stamp,
      command: [clang, wasm_flags, optimisation, '-MD', '-MF', '@DEPFILE@', '-c', '@INPUT@', '-o', '@OUTPUT@'],
    )
  endforeach

  wasm = custom_target(
    'wasm',
    input: wasm_objects,
    output: 'engine.wasm',
    command: [
      # Debian's Emscripten finds its Node modules by itself only under Debian's Node.
      ['env', 'NODE_PATH=/usr/share/nodejs', emcc],
      ['-O2', '--no-entry', '@INPUT@', wasm_libraries / 'libraries.a', '-o', '@OUTPUT@'],
      ['--js-library', files('host.jslib'), '-Wl,--wrap=strtod'],
      # The last of these lets a test see how much of the stack has been used.
      '-sEXPORTED_FUNCTIONS=_shs_engine_new,_shs_engine_answer,_malloc,_free,_emscripten_stack_get_current',
      ['-sALLOW_MEMORY_GROWTH', '-sSUPPORT_LONGJMP=0'],
      # Matching and mec=2 overflow the 64 KiB that newer Emscriptens give. Those call the setting
      # STACK_SIZE and still take this name, which is the only one that Debian 12's knows.
      '-sTOTAL_STACK=4MB',
      # GLib calls through pointers of another type, on which WebAssembly traps.
      '-sEMULATE_FUNCTION_POINTER_CASTS',
    ],
  )

  licences = custom_target(
    'licences',
    input: ['notice.txt', '../LICENSE'],
    output: 'licences.txt',
    depends: libraries_stamp,
    command: ['cat', '@INPUT@', wasm_libraries / 'licences.txt'],
    capture: true,
  )
  site_inputs = [wasm, licences, files('offline.js', 'worker.js')]
endif

site_files = custom_target('site_files', output: 'site_files.c', command: [embed, 'shs_site_files', '@OUTPUT@', site_inputs])
