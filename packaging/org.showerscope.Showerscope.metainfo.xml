<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.showerscope.Showerscope</id>
  <name>Showerscope</name>
  <summary>Watch a parton shower grow one branching at a time</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Step through the emissions of a parton shower in an event display and on the Lund plane.
      Compare global with antenna recoil, turn sectors on and off, and test each shower against NLL
      resummation. Six lessons and a presenter mode, which a class follows on its phones, make it a
      tool for teaching.
    </p>
    <p>
      Showerscope is an independent implementation of published algorithms. It is not the Apollo or
      the Vincia shower of Pythia.
    </p>
  </description>
  <launchable type="desktop-id">org.showerscope.Showerscope.desktop</launchable>
  <provides>
    <binary>showerscope</binary>
    <library>libshowerscope.so.0</library>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
