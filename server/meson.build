server_sources = files(
  'address.c',
  'bundle.c',
  'cache.c',
  'dispatch.c',
  'documents.c',
  'exchange.c',
  'http.c',
  'jobs.c',
  'lane.c',
  'openapi.c',
  'page.c',
  'page_standalone.c',
  'porter.c',
  'qr.c',
  'room.c',
  'routes.c',
  'routes_class.c',
  'routes_jobs.c',
  'server.c',
)

server = declare_dependency(
  link_with: static_library(
    'server',
    [server_sources, web_resources],
    include_directories: include_directories('../assets'),
    dependencies: [library, microhttpd, qrencode],
  ),
  dependencies: [library, microhttpd, qrencode],
)
