<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/">
    <file alias="web/icon.svg">icon.svg</file>
  </gresource>
</gresources>
