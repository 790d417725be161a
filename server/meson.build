# From a request to its reply, with no socket.
route_sources = files(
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
  'routes/routes_events.c',
  'routes/routes_jobs.c',
  'routes/saved_page.c',
  'routes/work_queue.c',
)

# Sockets and libmicrohttpd.
http_sources = files(
  'http/address.c',
  'http/connections.c',
  'http/microhttpd.c',
  'http/network.c',
  'http/server.c',
  'http/upload_budget.c',
)

routes = static_library(
  'routes',
  [route_sources, web_resources],
  include_directories: include_directories('../assets'),
  dependencies: [library, qrencode],
)

server = declare_dependency(
  link_with: [static_library('http', http_sources, dependencies: [library, microhttpd]), routes],
  dependencies: [library, microhttpd, qrencode],
)
