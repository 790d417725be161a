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
  [route_sources, web_files, 'routes/site_files.c'],
  dependencies: library,
)
site = static_library('site', site_files, dependencies: library)

http = static_library(
  'http',
  [http_sources, 'routes/qr.c', 'routes/routes_class.c'],
  dependencies: [library, microhttpd, qrencode],
)
server_without_site = declare_dependency(link_with: [http, routes], dependencies: [library, microhttpd, qrencode])
server = declare_dependency(link_with: [http, routes, site], dependencies: [library, microhttpd, qrencode])
