ui_sources = files(
  'app.c',
  'canvas.c',
  'canvas_keys.c',
  'canvas_pointer.c',
  'caption_box.c',
  'control.c',
  'explorer.c',
  'explorer_jobs.c',
  'job_run.c',
  'join_page.c',
  'lesson_card.c',
  'lesson_state.c',
  'poll_bars.c',
  'poll_desk.c',
  'scaler.c',
  'table_list.c',
  'term_label.c',
  'theme.c',
  'window.c',
  'window_actions.c',
  'window_export.c',
  'window_feedback.c',
  'window_files.c',
  'window_homes.c',
  'window_keys.c',
  'window_lesson.c',
  'window_pictures.c',
  'window_poll.c',
  'window_settings.c',
  'window_share.c',
  'window_side.c',
  'window_task.c',
  'window_toolbar.c',
)

ui_resources = import('gnome').compile_resources(
  'ui_resources',
  'ui.gresource.xml',
  source_dir: ['.', '../assets'],
  c_name: 'shs_ui',
)

# Debian 12's GTK is the oldest that we support, and its API the one that we use.
ui_arguments = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
]

ui = declare_dependency(
  link_with: static_library(
    'ui',
    [ui_sources, ui_resources],
    c_args: ui_arguments,
    dependencies: [server, adwaita],
  ),
  compile_args: ui_arguments,
  dependencies: [server, adwaita],
)
