<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/showerscope">
    <file>window.ui</file>
    <file>reading.ui</file>
    <file>join_page.ui</file>
    <file>lesson_card.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.showerscope.Showerscope.svg">icon.svg</file>
  </gresource>
</gresources>
