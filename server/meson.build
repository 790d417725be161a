server_sources = files(
  'http/address.c',
  'http/connections.c',
  'http/microhttpd.c',
  'http/server.c',
  'routes/cache.c',
  'routes/classroom.c',
  'routes/dispatch.c',
  'routes/documents.c',
  'routes/exchange.c',
  'routes/jobs.c',
  'routes/openapi.c',
  'routes/page.c',
  'routes/page_standalone.c',
  'routes/qr.c',
  'routes/routes.c',
  'routes/routes_class.c',
  'routes/routes_jobs.c',
  'routes/saved_page.c',
  'routes/work_queue.c',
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
