<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/">
    <file alias="web/icon.svg">icon.svg</file>
    <file>web/actions.js</file>
    <file>web/address.js</file>
    <file>web/api.js</file>
    <file>web/camera.js</file>
    <file>web/canvas.js</file>
    <file>web/caption.js</file>
    <file>web/class.css</file>
    <file>web/controls.css</file>
    <file>web/controls.js</file>
    <file>web/cursor.js</file>
    <file>web/dom.js</file>
    <file>web/explorer.js</file>
    <file>web/files.js</file>
    <file>web/follower.js</file>
    <file>web/index.html</file>
    <file>web/lesson.js</file>
    <file>web/lettering.js</file>
    <file>web/main.js</file>
    <file>web/markup.js</file>
    <file>web/menus.js</file>
    <file>web/narrow.css</file>
    <file>web/outline.js</file>
    <file>web/painter.js</file>
    <file>web/presenter.js</file>
    <file>web/referee.js</file>
    <file>web/runner.js</file>
    <file>web/saved.js</file>
    <file>web/stage.js</file>
    <file>web/style.css</file>
    <file>web/tutor.js</file>
  </gresource>
</gresources>
