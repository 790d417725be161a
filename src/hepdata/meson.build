# Apart from the rest, so that neither the installed library nor Python's needs libcurl.
curl = dependency('libcurl', version: '>= 7.74', include_type: 'system')
hepdata = declare_dependency(
  link_with: static_library('hepdata', 'archive.c', 'fetch.c', 'paths.c', 'records.c', dependencies: [library, curl]),
  dependencies: curl,
)
