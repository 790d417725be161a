# From a request to its reply, with no socket. The browser's engine has these too.
route_sources = files(
  'ballot_box.c',
  'cache.c',
  'classroom.c',
  'dispatch.c',
  'documents.c',
  'exchange.c',
  'jobs.c',
  'lecture.c',
  'openapi.c',
  'page.c',
  'page_standalone.c',
  'poll.c',
  'roll.c',
  'routes.c',
  'routes_control.c',
  'routes_events.c',
  'routes_jobs.c',
  'routes_lessons.c',
  'routes_table.c',
  'saved_page.c',
  'site.c',
  'work_queue.c',
)

routes = static_library('routes', [route_sources, web_files, 'site_files.c'], dependencies: library)
