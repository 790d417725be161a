web_resources = gnome.compile_resources('web_resources', 'web.gresource.xml', c_name: 'shs_web')
