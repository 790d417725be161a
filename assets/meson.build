web_resources = gnome.compile_resources('web_resources', 'web.gresource.xml', c_name: 'shs_web')
lesson_resources = gnome.compile_resources('lesson_resources', 'lessons.gresource.xml', c_name: 'shs_lesson')
