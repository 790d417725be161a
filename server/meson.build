server_sources = files(
  'address.c',
  'dispatch.c',
  'exchange.c',
  'jobs.c',
  'openapi.c',
  'page.c',
  'routes.c',
  'routes_jobs.c',
  'server.c',
)

server = declare_dependency(
  link_with: static_library(
    'server',
    [server_sources, web_resources],
    include_directories: include_directories('../assets'),
    dependencies: [library, microhttpd],
  ),
  dependencies: [library, microhttpd],
)
