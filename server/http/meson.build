# Sockets and libmicrohttpd, and the routes that need a network.
qrencode = dependency('libqrencode', version: '>= 4.0', include_type: 'system', required: get_option('qr'))
server_needs = [
  library,
  hepdata,
  dependency('threads'),
  dependency('libmicrohttpd', version: '>= 0.9.72', include_type: 'system'),
  qrencode,
]

http = static_library(
  'http',
  'address.c',
  'connections.c',
  'daemon.c',
  'network.c',
  'server.c',
  'upload_budget.c',
  qrencode.found() ? '../routes/qr.c' : '../routes/qr_absent.c',
  '../routes/routes_class.c',
  '../routes/routes_lep.c',
  dependencies: server_needs,
)

server = declare_dependency(link_with: [http, routes, site], dependencies: server_needs)
